package org.ringarray.ui.views.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.ringarray.base.Monitor;
import org.ringarray.engine.figure.Figure;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.operations.SweepAxis;
import org.ringarray.operations.SweepRequest;
import org.ringarray.operations.SweepResult;
import org.ringarray.operations.study.Proposal;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.SweepCharts;
import org.ringarray.report.content.SweepTables;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.study.Outcome.Offer;

/** A figure against any parameter of the design, or a family of such curves. */
final class SweepStudy implements Study {
  /** What a designer varies first. */
  private static final String USUAL_PARAMETER = "ring1.elementRadius";

  private static final int MOST_LISTED = 300;

  private final Choice<Parameter> parameter;
  private final Entry from;
  private final Entry to;
  private final Entry points;
  private final Choice<Figure> figure;
  private final Choice<Optional<Parameter>> family;
  private final Entry members;
  private final Button invalidToo;

  /** A tolerance changes only the yield, so the figure follows when one is chosen or left. */
  private boolean variedTolerance;

  SweepStudy(OptionBar bar, OptionBar more) {
    parameter = bar.choice("The parameter to vary", List.of(), Parameter::label);

    from = bar.entry("From", "The first value", 6);
    to = bar.entry("To", "The last value", 6);
    figure = bar.choice("The figure to plot", Figure.ofAntenna(), Figure::label);
    points =
        bar.entry("Points", "How many values are computed", 4)
            .otherwise(Integer.toString(SweepAxis.USUAL_POINTS));
    family =
        more.choice(
            "A second parameter, with one curve for each of its values",
            List.of(),
            second -> second.map(p -> "A curve for each " + p.label()).orElse("One curve"));
    members = more.entry("Values", "Of the second parameter, between semicolons", 16);
    members.otherwise("0; 0.5; 1");
    invalidToo =
        more.check("Invalid designs too", "Plot designs that overlap or exceed the envelope");
  }

  @Override
  public void suggest(Design design) {
    List<Parameter> all = listed(Parameter.allOf(design));
    boolean first = parameter.isEmpty();
    parameter.setItems(all);
    figure.setItems(
        Stream.concat(FigureCells.allOf(design).stream(), Stream.of(Figure.YIELD))
            .distinct()
            .toList());
    if (first) {
      all.stream().filter(p -> p.id().equals(USUAL_PARAMETER)).forEach(parameter::suggest);
    }
    family.setItems(
        Stream.concat(Stream.of(Optional.<Parameter>empty()), all.stream().map(Optional::of))
            .toList());
    if (parameter.get().isTolerance() != variedTolerance) {
      variedTolerance = parameter.get().isTolerance();
      figure.select(variedTolerance ? Figure.YIELD : Figure.SYSTEM_GAIN);
    }
    List<String> ends = SweepAxis.usualEnds(design, parameter.get());
    from.otherwise(ends.get(0));
    to.otherwise(ends.get(1));
  }

  /** A measured table of thousands of elements would make the list useless and slow. */
  private static List<Parameter> listed(List<Parameter> all) {
    return all.size() <= MOST_LISTED ? all : all.stream().filter(p -> p.element() < 0).toList();
  }

  @Override
  public boolean adopt(Proposal proposal, Design design) {
    if (!(proposal instanceof Proposal.Sweep sweep)
        || !Parameter.allOf(design).contains(sweep.parameter())) {
      return false;
    }
    suggest(design);
    parameter.select(sweep.parameter());
    from.set(sweep.from().display());
    to.set(sweep.to().display());
    // The isolation is the hardware's; a parameter can only lower the need for it.
    figure.select(sweep.figure() == Figure.ISOLATION ? Figure.REQUIRED_ISOLATION : sweep.figure());
    family.select(Optional.empty());
    // A larger dish would leave no curve, since it outgrows the envelope.
    invalidToo.setSelection(sweep.parameter().changesTheMetal());
    return true;
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design, Consumer<Outcome> interim) {
    int count = points.count(2, SweepRequest.MOST_POINTS);
    SweepAxis axis = SweepAxis.range(design, parameter.get(), from.text(), to.text(), count);
    List<String> values =
        Stream.of(members.text().split(";")).filter(value -> !value.isBlank()).toList();
    Optional<SweepAxis> second = family.get().map(chosen -> SweepAxis.of(design, chosen, values));
    var request = new SweepRequest(design, axis, second);
    List<Figure> wanted = new ArrayList<>(FigureCells.allOf(design));
    wanted.remove(Figure.YIELD);
    wanted.add(request.variesTolerance() ? Figure.YIELD : figure.get());
    return monitor -> {
      SweepResult result = request.runFor(wanted, monitor);
      List<Offer> offers =
          IntStream.range(0, result.points().size()).mapToObj(i -> offer(request, i)).toList();
      return () -> {
        SweepResult sweep = invalidToo.getSelection() ? result : result.validOnly();
        List<Figure> shown = List.of(figure.get());
        return Outcome.of(
                Content.of(SweepCharts.panels(sweep, shown).get(0)),
                SweepTables.of(sweep, shown),
                offers)
            .withPoints(point -> point.series() * axis.values().size() + point.index())
            .withWarning(
                Stream.concat(
                        Stream.of(SweepTables.errors(sweep)),
                        SweepTables.notes(sweep, shown).stream())
                    .filter(note -> !note.isEmpty())
                    .collect(Collectors.joining(" ")));
      };
    };
  }

  private static Offer offer(SweepRequest request, int point) {
    return new Offer(
        "Apply Sweep Point",
        system -> request.applyTo(system, point),
        request::fits,
        any -> List.of());
  }
}

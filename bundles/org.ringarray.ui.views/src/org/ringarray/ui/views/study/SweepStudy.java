package org.ringarray.ui.views.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Numbers;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Axis;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.parameter.ParameterSweep;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.report.content.KeyFigure;
import org.ringarray.report.content.ParameterSweeps;
import org.ringarray.report.content.Sweep;
import org.ringarray.report.content.SweepCharts;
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
  private final Choice<KeyFigure> figure;
  private final Choice<Optional<Parameter>> family;
  private final Entry members;
  private final BooleanSupplier invalidToo;

  SweepStudy(OptionBar bar, OptionBar more) {
    parameter = bar.choice("The parameter to vary", List.of(), Parameter::label);

    from = bar.entry("From", "The first value", 6);
    to = bar.entry("To", "The last value", 6);
    figure = bar.choice("The figure to plot", List.of(KeyFigure.values()), KeyFigure::label);
    points = bar.entry("Points", "How many values are computed", 4).otherwise("41");
    family =
        more.choice(
            "A second parameter, with one curve for each of its values",
            List.of(),
            second -> second.map(p -> "A curve for each " + p.label()).orElse("One curve"));
    members = more.entry("Values", "Of the second parameter, between semicolons", 16);
    members.otherwise("0; 0.5; 1");
    invalidToo =
        more.check(
            "Invalid designs too", "Plot designs that overlap or exceed the envelope", false);
  }

  @Override
  public void suggest(Design design) {
    List<Parameter> all = listed(Parameter.allOf(design));
    boolean first = parameter.isEmpty();
    parameter.setItems(all);
    if (first) {
      all.stream().filter(p -> p.id().equals(USUAL_PARAMETER)).forEach(parameter::select);
    }
    family.setItems(
        Stream.concat(Stream.of(Optional.<Parameter>empty()), all.stream().map(Optional::of))
            .toList());
    suggestRange(parameter.get().dimension(), parameter.get().valueIn(design));
  }

  /** A measured table of thousands of elements would make the list useless and slow. */
  private static List<Parameter> listed(List<Parameter> all) {
    return all.size() <= MOST_LISTED ? all : all.stream().filter(p -> p.element() < 0).toList();
  }

  /** Around the design's own value; from zero where that is zero or absent. */
  private void suggestRange(Dimension dimension, Optional<Quantity> own) {
    Optional<Quantity> centre = own.filter(value -> value.number() > 0);
    if (dimension == Dimension.RATIO || dimension == Dimension.ANGLE || centre.isEmpty()) {
      from.otherwise("0");
      to.otherwise(dimension == Dimension.ANGLE ? "10" : "1");
    } else {
      double reach = dimension == Dimension.FREQUENCY ? 0.1 : 0.5;
      from.otherwise(scaled(centre.get(), 1 - reach, dimension));
      to.otherwise(scaled(centre.get(), 1 + reach, dimension));
    }
  }

  private static String scaled(Quantity value, double factor, Dimension dimension) {
    double number = factor * value.number();
    return Numbers.withUnit(
        dimension == Dimension.COUNT
            ? Numbers.fixed(Math.ceil(number), 0)
            : Numbers.significant(number, 3),
        value.unit().displaySymbol());
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design) {
    int count = points.count(2, ParameterSweep.MOST_POINTS);
    Axis axis = Axis.range(design, parameter.get(), from.text(), to.text(), count);
    List<String> values =
        Stream.of(members.text().split(";")).filter(value -> !value.isBlank()).toList();
    Optional<Axis> second = family.get().map(chosen -> Axis.of(design, chosen, values));
    return monitor -> {
      ParameterSweep swept = ParameterSweep.run(design, axis, second, monitor);

      List<Offer> offers = offers(swept);
      return () -> {
        Sweep sweep = ParameterSweeps.of(design, swept, invalidToo.getAsBoolean());
        List<KeyFigure> shown = List.of(figure.get());
        return Outcome.of(
                Content.of(SweepCharts.panels(sweep, shown, design.requirements()).get(0)),
                sweep.table(shown),
                offers)
            .withPoints(point -> point.series() * axis.values().size() + point.index())
            .withWarning(sweep.problems());
      };
    };
  }

  private static List<Offer> offers(ParameterSweep swept) {
    List<Parameter> varied =
        Stream.concat(Stream.of(swept.axis()), swept.family().stream())
            .map(Axis::parameter)
            .toList();
    Predicate<Design> fits = design -> Parameter.allOf(design).containsAll(varied);
    List<Offer> offers = new ArrayList<>();
    for (ParameterSweep.Curve curve : swept.curves()) {
      for (ParameterSweep.Point point : curve.points()) {
        offers.add(
            new Offer("Apply Sweep Point", system -> swept.applyTo(system, curve, point), fits));
      }
    }
    return offers;
  }
}

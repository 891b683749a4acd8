package org.ringarray.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Button;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.change.HornSwitch;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.LayoutDrawings.Coloring;
import org.ringarray.report.content.SectionDrawings;
import org.ringarray.ui.Actions;
import org.ringarray.ui.plot.Plot;
import org.ringarray.ui.plot.Probe;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.Selection;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** The antenna to scale. It shares its selection with the editor, and its sizes can be dragged. */
public final class LayoutView extends LiveView {
  private static final String FRONT = "Front";
  private static final String HINT = "Click a part to edit it; drag a rim or a ring";

  private Choice<String> sight;
  private Choice<Coloring> coloring;
  private Button twoDishes;

  @Override
  protected boolean showsFigures() {
    return false;
  }

  @Override
  protected void createOptions(OptionBar bar) {
    sight =
        bar.choice(
            "From the front, or cut along the axis", List.of(FRONT, "Section"), name -> name);
    coloring =
        bar.choice("What the elements' colours show", List.of(Coloring.values()), LayoutView::name);
    twoDishes = bar.check("Dishes", "Draw the two dishes of equal gain behind the antenna");
    Plot plot = pane().plot();
    plot.onPick(this::pick);
    plot.onGrip(
        probe ->
            editable()
                .filter(any -> probe.chart() instanceof LayoutDrawing)
                .flatMap(session -> LayoutGrip.at(session, probe, this::setRemark)));
    plot.actions().onMenu(this::switches);
  }

  /** The session, unless the picture is of an earlier text. */
  private Optional<DesignSession> editable() {
    return session()
        .filter(session -> session.isSettled() && session.current().layout().isPresent());
  }

  private List<IAction> switches(Probe probe) {
    DesignSession session = editable().filter(any -> !isBusy()).orElse(null);
    return discAt(probe)
        .filter(disc -> session != null && disc.isItem())
        .flatMap(horn -> HornSwitch.of(session.model().orElseThrow(), horn.group(), horn.index()))
        .<IAction>map(
            flip -> Actions.of(flip.label(), () -> session.edit(flip.label(), flip::applyTo)))
        .stream()
        .toList();
  }

  /** Circles can be drawn of a design that cannot be computed, but they would show no metal. */
  @Override
  protected Optional<Design> source(DesignSession session) {
    return Optional.of(session.current())
        .filter(design -> design.layout().isPresent() && sight.get().equals(FRONT))
        .or(session::lastComputable);
  }

  @Override
  protected Task task(Design design) {
    Antenna layout = design.layout().orElseThrow();
    boolean front = sight.get().equals(FRONT);
    coloring.setEnabled(front);
    twoDishes.setEnabled(front);
    if (!front) {
      return Task.of(
          monitor -> Content.of(SectionDrawings.of(design)).withCaption(SectionDrawings.CAPTION),
          layout,
          design.lengthUnit());
    }
    Coloring colors = coloring.get();
    Optional<Antenna> compared = design.antenna().filter(antenna -> twoDishes.getSelection());
    return Task.of(
        monitor -> {
          Optional<TwoDishes> dishes =
              compared.map(antenna -> TwoDishes.ofEqualGain(Analyses.of(antenna, monitor)));
          return Content.of(LayoutDrawings.of(layout, colors, dishes)).withCaption(HINT);
        },
        layout,
        colors,
        compared);
  }

  @Override
  protected void sessionChanged() {
    super.sessionChanged();
    session().ifPresent(this::selectionChanged);
  }

  @Override
  public void selectionChanged(DesignSession session) {
    Selection selection = session.selection();
    pane().plot().select(disc -> isSelected(disc, selection));
  }

  private static boolean isSelected(LayoutDrawing.Disc disc, Selection selection) {
    return disc.kind() == LayoutDrawing.Kind.CONSTRUCTION
        ? selection.isInRing() && selection.equals(Selection.ofRing(disc.group()))
        : !selection.equals(Selection.NONE) && selection.equals(selectionOf(disc));
  }

  private static Optional<LayoutDrawing.Disc> discAt(Probe probe) {
    return probe.chart() instanceof LayoutDrawing front
        ? front.discAt(probe.x(), probe.y())
        : Optional.empty();
  }

  private void pick(Probe probe) {
    Selection chosen = discAt(probe).map(LayoutView::selectionOf).orElse(Selection.NONE);
    session().ifPresent(session -> session.select(chosen));
  }

  private static Selection selectionOf(LayoutDrawing.Disc disc) {
    return switch (disc.kind()) {
      case BODY -> Selection.RECEIVER;
      case ITEM, CROSSED_ITEM -> new Selection(disc.group(), disc.index());
      default -> Selection.NONE;
    };
  }

  private static String name(Coloring coloring) {
    return switch (coloring) {
      case AUTOMATIC -> "Excitation";
      case AMPLITUDE -> "Amplitude";
      case PHASE -> "Phase";
    };
  }
}

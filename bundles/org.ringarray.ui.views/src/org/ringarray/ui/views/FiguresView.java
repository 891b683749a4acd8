package org.ringarray.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Table;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.operations.CheckRequest;
import org.ringarray.report.content.CentreHornContent;
import org.ringarray.report.content.FigureTables;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.Verdicts;
import org.ringarray.ui.session.RequirementCheck;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** The key figures with their change since the last save, and the requirements' verdicts. */
public final class FiguresView extends LiveView {
  /** The figures must not wait for the yield, which joins them when it is known. */
  private final RequirementCheck slow = new RequirementCheck();

  @Override
  protected void createOptions(OptionBar bar) {
    slow.addListener(this::refresh);
    bar.addListener(SWT.Dispose, event -> slow.cancel());
  }

  @Override
  protected Task task(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    Optional<Antenna> saved = session().orElseThrow().saved().antenna();
    CheckRequest check = CheckRequest.of(design);
    slow.judge(design);
    Optional<CheckRequest.Result> last =
        slow.result().filter(it -> check.isSlow() ? !it.pending() : it.lowYield().isPresent());
    return Task.of(monitor -> figures(antenna, saved, check, last, monitor), saved, check, last);
  }

  private static Content figures(
      Antenna antenna,
      Optional<Antenna> saved,
      CheckRequest check,
      Optional<CheckRequest.Result> last,
      Monitor monitor) {
    Analysis analysis = Analyses.withProgress(antenna, monitor);
    List<Table> tables = new ArrayList<>();
    if (!check.requirements().isEmpty()) {
      tables.add(Verdicts.brief(check.requirements(), last.orElseGet(() -> check.first(monitor))));
    }
    Idealisation.notes(analysis).forEach(note -> tables.add(Table.builder("").note(note).build()));
    tables.add(FigureTables.keyFigures(analysis, saved.map(a -> Analyses.of(a, monitor))));
    tables.add(FigureTables.all(analysis));
    CentreHornContent.table(antenna).ifPresent(tables::add);
    return Content.of(tables.toArray(Table[]::new))
        .withCaption("Changes are counted from the last save");
  }
}

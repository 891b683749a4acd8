package org.ringarray.ui.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;
import org.ringarray.operations.Comparison;
import org.ringarray.operations.DesignFigures;
import org.ringarray.operations.NearBeam;
import org.ringarray.report.content.ComparisonContent;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.plot.Plot;
import org.ringarray.ui.plot.TablePane;

/** What changed between two versions: parameters, figures, and the patterns overlaid. */
final class ComparisonPane {
  private static final List<Curve> CURVES = List.of(Curve.TWO_WAY, Curve.TRANSMIT, Curve.RECEIVE);
  private static final int SIDE_BY_SIDE_FROM_PIXELS = 800;

  /** The comparison is null where a side has no figures. */
  private record Result(List<Table> preface, ComparisonContent comparison) {
    List<Table> tables() {
      return Stream.concat(
              preface.stream(), Stream.ofNullable(comparison).map(ComparisonContent::figures))
          .toList();
    }

    Result withYield(Monitor monitor) {
      Comparison quick = comparison.comparison();
      Comparison whole = Comparison.of(quick.before().design(), quick.after().design(), monitor);
      return new Result(
          preface, new ComparisonContent(whole, comparison.beforeName(), comparison.afterName()));
    }
  }

  private final SashForm sash;
  private final TablePane tables;
  private final Combo curve;
  private final Label plane;
  private final Plot plot;
  private final LatestJob analysis;
  private final LatestJob overlay;
  private ComparisonContent comparison;

  ComparisonPane(Composite parent) {
    sash = new SashForm(parent, SWT.HORIZONTAL);
    tables = new TablePane(sash);
    Composite patterns = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(patterns);
    curve = new Combo(patterns, SWT.READ_ONLY);
    curve.setItems(CURVES.stream().map(it -> it.label() + " pattern").toArray(String[]::new));
    curve.select(0);
    curve.addListener(SWT.Selection, event -> drawOverlay());
    plane = new Label(patterns, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(plane);
    plot = new Plot(patterns);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(plot);
    sash.setWeights(3, 2);
    analysis = new LatestJob("Compare designs", tables::showMessage);
    overlay = new LatestJob("Overlay patterns", plot::showMessage);
    sash.addListener(
        SWT.Resize,
        event ->
            sash.setOrientation(
                sash.getSize().x < SIDE_BY_SIDE_FROM_PIXELS ? SWT.VERTICAL : SWT.HORIZONTAL));
    sash.addDisposeListener(event -> List.of(analysis, overlay).forEach(LatestJob::cancel));
  }

  Control control() {
    return sash;
  }

  void show(Version before, Version after) {
    overlay.cancel();
    tables.setStale(true);
    plot.setStale(true);
    analysis.replace(monitor -> compare(before, after, monitor), this::show);
  }

  private void show(Result result) {
    tables.show(result.tables());
    tables.setStale(false);
    comparison = result.comparison();
    drawOverlay();
    if (comparison != null
        && comparison.comparison().figures().stream().anyMatch(DesignFigures::yieldPending)) {
      analysis.replace(result::withYield, complete -> tables.show(complete.tables()));
    }
  }

  private void drawOverlay() {
    ComparisonContent shown = comparison;
    Curve chosen = CURVES.get(curve.getSelectionIndex());
    if (shown == null) {
      plane.setText("");
      plot.showMessage("There are no patterns to compare while a version has no figures.");
      return;
    }
    double phiDeg = NearBeam.planeDeg(shown.comparison().after().analysis().orElseThrow());
    overlay.replace(
        monitor -> shown.overlay(chosen, phiDeg, monitor),
        chart -> {
          plane.setText("in the plane φ = " + Wording.degrees(phiDeg));
          plot.show(chart);
          plot.setStale(false);
        });
  }

  private static Result compare(Version before, Version after, Monitor monitor) {
    Design first;
    Design second;
    List<Table> tables = new ArrayList<>();
    try {
      first = before.source().read();
      second = after.source().read();
      for (Version version : List.of(before, after)) {
        for (String remark : version.source().remarks()) {
          tables.add(Table.builder("").note(version.name() + ": " + remark).build());
        }
      }
    } catch (CoreException | IOException | UserException e) {
      Table failure =
          Table.builder("Cannot read a version").note(WidgetText.sentence(e.getMessage())).build();
      return new Result(List.of(failure), null);
    }
    Stream.concat(errors(before, first), errors(after, second)).forEach(tables::add);
    var content =
        new ComparisonContent(
            Comparison.of(first, second, false, monitor), before.name(), after.name());
    content.parameters().ifPresent(tables::add);
    return new Result(tables, content.comparison().hasFigures() ? content : null);
  }

  private static Stream<Table> errors(Version version, Design design) {
    Table.Builder table = Table.builder("Errors in " + version.name());
    for (Finding error : design.errors()) {
      table.note("Line " + error.line() + ": " + error.message());
    }
    return design.isValid() ? Stream.empty() : Stream.of(table.build());
  }
}

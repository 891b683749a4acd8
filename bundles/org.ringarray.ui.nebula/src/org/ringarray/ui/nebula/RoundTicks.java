package org.ringarray.ui.nebula;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.nebula.visualization.xygraph.linearscale.LinearScaleTicks;
import org.eclipse.nebula.visualization.xygraph.linearscale.Range;
import org.ringarray.charts.Axis;
import org.ringarray.charts.paint.Ticks;

/** The reports' ticks: round values only, and the same in every locale. */
final class RoundTicks extends LinearScaleTicks {
  private static final int SPACING_X = 66;
  private static final int SPACING_Y = 32;

  private final ChartAxis scale;
  private final List<Integer> positions = new ArrayList<>();
  private List<Ticks.Tick> ticks = List.of();

  RoundTicks(ChartAxis scale) {
    super(scale);
    this.scale = scale;
  }

  @Override
  public Range update(double min, double max, int length) {
    var range = new org.ringarray.charts.Range(Math.min(min, max), Math.max(min, max));
    Axis axis = scale.described().withRange(range);
    ticks = Ticks.of(axis, length, scale.isHorizontal() ? SPACING_X : SPACING_Y);
    positions.clear();
    for (Ticks.Tick tick : ticks) {
      double along = min < max ? axis.fraction(tick.value()) : 1 - axis.fraction(tick.value());
      positions.add(scale.getMargin(false) + (int) Math.round(along * length));
    }
    return null;
  }

  @Override
  public List<Integer> getPositions() {
    return positions;
  }

  @Override
  public int getPosition(int index) {
    return positions.get(index);
  }

  @Override
  public int getLabelPosition(int index) {
    return getPosition(index);
  }

  @Override
  public List<String> getLabels() {
    return ticks.stream().map(Ticks.Tick::label).toList();
  }

  @Override
  public String getLabel(int index) {
    return ticks.get(index).label();
  }

  @Override
  public List<Boolean> getVisibilities() {
    return ticks.stream().map(tick -> true).toList();
  }

  @Override
  public boolean isVisible(int index) {
    return true;
  }

  @Override
  public int getMaxWidth() {
    return getLabels().stream().mapToInt(label -> scale.getDimension(label).width).max().orElse(0);
  }

  @Override
  public int getMaxHeight() {
    return scale.getDimension("0").height;
  }
}

package org.ringarray.ui.nebula;

import java.util.stream.IntStream;
import org.eclipse.nebula.visualization.xygraph.dataprovider.AbstractDataProvider;
import org.eclipse.nebula.visualization.xygraph.dataprovider.ISample;
import org.eclipse.nebula.visualization.xygraph.dataprovider.Sample;

/** Hands a curve to a trace. A band is its lower edge, with the upper one as the error. */
final class TraceData extends AbstractDataProvider {
  private double[] x = {};
  private double[] low = {};
  private double[] high = {};
  private int[] finite = {};

  TraceData() {
    super(false);
  }

  void set(double[] newX, double[] newLow, double[] newHigh) {
    x = newX;
    low = newLow;
    high = newHigh;
    finite =
        IntStream.range(0, x.length)
            .filter(i -> Double.isFinite(x[i] + low[i] + high[i]))
            .toArray();
    fireDataChange();
  }

  boolean isBand() {
    return low != high;
  }

  boolean followsGap(int index) {
    return index == 0 || finite[index] - finite[index - 1] > 1;
  }

  @Override
  public int getSize() {
    return finite.length;
  }

  @Override
  public ISample getSample(int index) {
    int i = finite[index];
    return new Sample(x[i], low[i], high[i] - low[i], 0, 0, 0);
  }
}

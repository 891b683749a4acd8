package org.ringarray.engine.tolerance;

import java.util.List;
import org.ringarray.engine.geometry.Element;

/** A set of dead amplifiers, and how the antenna performs without them. */
public record Outage(List<Element> dead, Trial trial) {}

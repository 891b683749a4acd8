package org.ringarray.studies.metal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeRequest;

/** Searches for metal. */
public final class MetalSynthesis {
  private final Consumer<Candidate> interim;
  private final Function<OptimizeRequest, Antenna> ideal;

  public MetalSynthesis(Consumer<Candidate> interim, Function<OptimizeRequest, Antenna> ideal) {
    this.interim = interim;
    this.ideal = ideal;
  }

  public List<Candidate> designs(
      OptimizeRequest request, double effort, Monitor monitor, DoubleConsumer progress) {
    Antenna start = ideal.apply(request.withMetal(Optional.empty()));
    double length = request.metal().orElseThrow().longestHorn();
    var dish =
        new MetalAperture(
            start.receiver().radius(),
            UsualDishes.primeFocus(start.receiver().radius()),
            Losses.NONE);
    List<Ring> rings =
        start.rings().stream()
            .map(
                it ->
                    Ring.uniform(
                        new MetalAperture(
                            it.element().radius(),
                            new Assembly(
                                UsualHorns.within(
                                    UsualHorns.Kind.CONICAL, it.element().radius(), length),
                                0),
                            Losses.NONE),
                        it.count(),
                        it.radius()))
            .toList();
    Candidate usual =
        Candidate.verify(
            request.constraints().antenna(dish, Optional.empty(), rings, request.envelopeRadius()),
            monitor);
    interim.accept(usual);
    progress.accept(effort);
    return List.of(usual);
  }
}

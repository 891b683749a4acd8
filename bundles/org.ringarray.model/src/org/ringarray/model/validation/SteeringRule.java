package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.STEERING__THETA;

import java.math.RoundingMode;
import java.util.function.BiConsumer;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.Steering;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;

/** The transmit beam should stay within the half-power beams of the receiver and the elements. */
final class SteeringRule implements Rule {
  @Override
  public void check(Resolution design, Findings findings) {
    Antenna antenna = design.antenna().orElse(null);
    if (antenna == null || antenna.steering().thetaDeg() == 0) {
      return;
    }
    double theta = antenna.steering().thetaDeg();
    double receiver = halfWidthDeg(antenna.receiver());
    double elements =
        antenna.transmitters().stream()
            .filter(ring -> ring.amplitude() != 0)
            .map(ring -> ring.element())
            .distinct()
            .mapToDouble(SteeringRule::halfWidthDeg)
            .min()
            .orElse(90);
    double allowed = Rounding.significant(Math.min(receiver, elements), 2, RoundingMode.DOWN);
    Steering steering = design.system().getSteering();
    Quantity remedy = steering.getTheta().withNumber(Math.copySign(allowed, theta));
    BiConsumer<String, Double> warn =
        (beam, halfWidth) -> {
          if (Math.abs(theta) > halfWidth) {
            findings.warning(
                steering,
                STEERING__THETA,
                "θ = "
                    + degrees(theta)
                    + " is beyond "
                    + beam
                    + " beam, which falls to half power at "
                    + degrees(Rounding.significant(halfWidth, 3))
                    + "; steer "
                    + degrees(allowed)
                    + " at most, or use smaller apertures",
                new QuickFix(
                    "Steer to " + degrees(remedy.number()),
                    Edit.set(steering, STEERING__THETA, remedy)));
          }
        };
    warn.accept("the receiver's", receiver);
    warn.accept("the elements'", elements);
  }

  private static double halfWidthDeg(Aperture aperture) {
    return PatternFigures.of(aperture).beamwidthDeg().orElse(180) / 2;
  }

  private static String degrees(double angle) {
    return Quantity.of(angle, Unit.DEGREE).display();
  }
}

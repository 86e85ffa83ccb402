package org.wayguard.etsicodecs.cam;

import java.util.List;
import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Choice;
import org.wayguard.etsicodecs.asn1.Type;

/** What every CAM carries: a vehicle's movement, or a roadside unit's zones. */
public sealed interface HighFrequencyContainer
    permits BasicVehicleContainerHighFrequency, RsuContainerHighFrequency {
  Type<Optional<HighFrequencyContainer>> TYPE =
      Choice.extensible(
          List.of(
              new Choice.Arm<>(
                  "basicVehicleContainerHighFrequency",
                  BasicVehicleContainerHighFrequency.class,
                  BasicVehicleContainerHighFrequency.TYPE),
              new Choice.Arm<>(
                  "rsuContainerHighFrequency",
                  RsuContainerHighFrequency.class,
                  RsuContainerHighFrequency.TYPE)));
}

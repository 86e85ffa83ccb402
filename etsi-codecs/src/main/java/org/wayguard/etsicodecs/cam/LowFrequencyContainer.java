package org.wayguard.etsicodecs.cam;

import java.util.List;
import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Choice;
import org.wayguard.etsicodecs.asn1.Type;

/** What a CAM carries about twice a second. */
public sealed interface LowFrequencyContainer permits BasicVehicleContainerLowFrequency {
  Type<Optional<LowFrequencyContainer>> TYPE =
      Choice.extensible(
          List.of(
              new Choice.Arm<>(
                  "basicVehicleContainerLowFrequency",
                  BasicVehicleContainerLowFrequency.class,
                  BasicVehicleContainerLowFrequency.TYPE)));
}

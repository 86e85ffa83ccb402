package org.wayguard.etsicodecs.cam;

import java.util.List;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ExteriorLights;
import org.wayguard.etsicodecs.dictionary.PathStep;
import org.wayguard.etsicodecs.dictionary.VehicleRole;

/** A vehicle's role, its lights, and where it has been, newest point first. */
public record BasicVehicleContainerLowFrequency(
    VehicleRole vehicleRole, Flags<ExteriorLights> exteriorLights, List<PathStep> pathHistory)
    implements LowFrequencyContainer {

  public static final Type<BasicVehicleContainerLowFrequency> TYPE =
      Sequence.of(BasicVehicleContainerLowFrequency::layout);

  public BasicVehicleContainerLowFrequency {
    pathHistory = List.copyOf(pathHistory);
  }

  private static BasicVehicleContainerLowFrequency layout(
      Members<BasicVehicleContainerLowFrequency> m) {
    return new BasicVehicleContainerLowFrequency(
        m.required("vehicleRole", VehicleRole.TYPE, BasicVehicleContainerLowFrequency::vehicleRole),
        m.required(
            "exteriorLights",
            ExteriorLights.TYPE,
            BasicVehicleContainerLowFrequency::exteriorLights),
        m.required(
            "pathHistory", PathStep.HISTORY, BasicVehicleContainerLowFrequency::pathHistory));
  }
}

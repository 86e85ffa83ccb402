package org.wayguard.etsicodecs.iclcm;

import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The signals that start and end a heat. */
public record VehicleContainerLowFrequency(
    OptionalInt participantsReady, OptionalInt startPlatoon, OptionalInt endOfScenario) {

  public static final Type<VehicleContainerLowFrequency> TYPE =
      Sequence.of(VehicleContainerLowFrequency::layout);

  private static VehicleContainerLowFrequency layout(Members<VehicleContainerLowFrequency> m) {
    return new VehicleContainerLowFrequency(
        m.optionalInteger(
            "participantsReady",
            IclcmElements.FLAG,
            VehicleContainerLowFrequency::participantsReady),
        m.optionalInteger(
            "startPlatoon",
            IclcmElements.START_PLATOON,
            VehicleContainerLowFrequency::startPlatoon),
        m.optionalInteger(
            "endOfScenario",
            IclcmElements.END_OF_SCENARIO,
            VehicleContainerLowFrequency::endOfScenario));
  }
}

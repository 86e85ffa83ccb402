package org.wayguard.etsicodecs.iclcm;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The containers. */
public record IclcmParameters(
    VehicleContainerHighFrequency vehicleContainerHighFrequency,
    Optional<VehicleContainerLowFrequency> lowFrequencyContainer,
    MostImportantObjectContainer mostImportantObjectContainer,
    LaneObject laneObject,
    PairIdObject pairIdObject,
    MergeObject mergeObject,
    ScenarioObject scenarioObject) {

  public static final Type<IclcmParameters> TYPE = Sequence.of(IclcmParameters::layout);

  private static IclcmParameters layout(Members<IclcmParameters> m) {
    return new IclcmParameters(
        m.required(
            "vehicleContainerHighFrequency",
            VehicleContainerHighFrequency.TYPE,
            IclcmParameters::vehicleContainerHighFrequency),
        m.optional(
            "lowFrequencyContainer",
            VehicleContainerLowFrequency.TYPE,
            IclcmParameters::lowFrequencyContainer),
        m.required(
            "mostImportantObjectContainer",
            MostImportantObjectContainer.TYPE,
            IclcmParameters::mostImportantObjectContainer),
        m.required("laneObject", LaneObject.TYPE, IclcmParameters::laneObject),
        m.required("pairIdObject", PairIdObject.TYPE, IclcmParameters::pairIdObject),
        m.required("mergeObject", MergeObject.TYPE, IclcmParameters::mergeObject),
        m.required("scenarioObject", ScenarioObject.TYPE, IclcmParameters::scenarioObject));
  }
}

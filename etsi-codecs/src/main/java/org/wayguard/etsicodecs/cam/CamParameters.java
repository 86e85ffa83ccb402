package org.wayguard.etsicodecs.cam;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The containers of a CAM. The high-frequency one is empty only if it is of a later release. */
public record CamParameters(
    BasicContainer basicContainer,
    Optional<HighFrequencyContainer> highFrequencyContainer,
    Optional<LowFrequencyContainer> lowFrequencyContainer,
    Optional<SpecialVehicleContainer> specialVehicleContainer) {

  public static final Type<CamParameters> TYPE = Sequence.extensible(CamParameters::layout);

  private static CamParameters layout(Members<CamParameters> m) {
    return new CamParameters(
        m.required("basicContainer", BasicContainer.TYPE, CamParameters::basicContainer),
        m.required(
            "highFrequencyContainer",
            HighFrequencyContainer.TYPE,
            CamParameters::highFrequencyContainer),
        m.optionalIfKnown(
            "lowFrequencyContainer",
            LowFrequencyContainer.TYPE,
            CamParameters::lowFrequencyContainer),
        m.optionalIfKnown(
            "specialVehicleContainer",
            SpecialVehicleContainer.TYPE,
            CamParameters::specialVehicleContainer));
  }
}

package org.wayguard.etsicodecs.cam;

import static org.wayguard.etsicodecs.dictionary.DataElements.SUB_CAUSE_CODE_TYPE;

import java.util.Optional;
import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ClosedLanes;
import org.wayguard.etsicodecs.dictionary.LightBarSirenInUse;

/** A vehicle at roadworks. */
public record RoadWorksContainerBasic(
    OptionalInt roadworksSubCauseCode,
    Flags<LightBarSirenInUse> lightBarSirenInUse,
    Optional<ClosedLanes> closedLanes)
    implements SpecialVehicleContainer {

  public static final Type<RoadWorksContainerBasic> TYPE =
      Sequence.of(RoadWorksContainerBasic::layout);

  private static RoadWorksContainerBasic layout(Members<RoadWorksContainerBasic> m) {
    return new RoadWorksContainerBasic(
        m.optionalInteger(
            "roadworksSubCauseCode",
            SUB_CAUSE_CODE_TYPE,
            RoadWorksContainerBasic::roadworksSubCauseCode),
        m.required(
            "lightBarSirenInUse",
            LightBarSirenInUse.TYPE,
            RoadWorksContainerBasic::lightBarSirenInUse),
        m.optional("closedLanes", ClosedLanes.TYPE, RoadWorksContainerBasic::closedLanes));
  }
}

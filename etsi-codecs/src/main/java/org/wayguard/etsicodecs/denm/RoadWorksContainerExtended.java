package org.wayguard.etsicodecs.denm;

import static org.wayguard.etsicodecs.dictionary.DataElements.SPEED_LIMIT;
import static org.wayguard.etsicodecs.dictionary.DataElements.STATION_TYPE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.SequenceOf;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ActionIdentifier;
import org.wayguard.etsicodecs.dictionary.CauseCode;
import org.wayguard.etsicodecs.dictionary.ClosedLanes;
import org.wayguard.etsicodecs.dictionary.DeltaReferencePosition;
import org.wayguard.etsicodecs.dictionary.LightBarSirenInUse;
import org.wayguard.etsicodecs.dictionary.ReferencePosition;
import org.wayguard.etsicodecs.dictionary.TrafficRule;

/** The lanes, limits and detour at roadworks. */
public record RoadWorksContainerExtended(
    Optional<Flags<LightBarSirenInUse>> lightBarSirenInUse,
    Optional<ClosedLanes> closedLanes,
    Optional<List<Long>> restriction,
    OptionalInt speedLimit,
    Optional<CauseCode> incidentIndication,
    Optional<List<ReferencePosition>> recommendedPath,
    Optional<DeltaReferencePosition> startingPointSpeedLimit,
    Optional<TrafficRule> trafficFlowRule,
    Optional<List<ActionIdentifier>> referenceDenms) {
  private static final Type<List<Long>> RESTRICTED_TYPES =
      new SequenceOf<>(IntegerType.extensibleRange(1, 3), STATION_TYPE);
  private static final Type<List<ReferencePosition>> ITINERARY_PATH =
      new SequenceOf<>(IntegerType.range(1, 40), ReferencePosition.TYPE);
  private static final Type<List<ActionIdentifier>> REFERENCE_DENMS =
      new SequenceOf<>(IntegerType.extensibleRange(1, 8), ActionIdentifier.TYPE);

  public static final Type<RoadWorksContainerExtended> TYPE =
      Sequence.of(RoadWorksContainerExtended::layout);

  public RoadWorksContainerExtended {
    restriction = restriction.map(List::copyOf);
    recommendedPath = recommendedPath.map(List::copyOf);
    referenceDenms = referenceDenms.map(List::copyOf);
  }

  private static RoadWorksContainerExtended layout(Members<RoadWorksContainerExtended> m) {
    return new RoadWorksContainerExtended(
        m.optional(
            "lightBarSirenInUse",
            LightBarSirenInUse.TYPE,
            RoadWorksContainerExtended::lightBarSirenInUse),
        m.optional("closedLanes", ClosedLanes.TYPE, RoadWorksContainerExtended::closedLanes),
        m.optional("restriction", RESTRICTED_TYPES, RoadWorksContainerExtended::restriction),
        m.optionalInteger("speedLimit", SPEED_LIMIT, RoadWorksContainerExtended::speedLimit),
        m.optional(
            "incidentIndication", CauseCode.TYPE, RoadWorksContainerExtended::incidentIndication),
        m.optional("recommendedPath", ITINERARY_PATH, RoadWorksContainerExtended::recommendedPath),
        m.optional(
            "startingPointSpeedLimit",
            DeltaReferencePosition.TYPE,
            RoadWorksContainerExtended::startingPointSpeedLimit),
        m.optionalIfKnown(
            "trafficFlowRule", TrafficRule.TYPE, RoadWorksContainerExtended::trafficFlowRule),
        m.optional("referenceDenms", REFERENCE_DENMS, RoadWorksContainerExtended::referenceDenms));
  }
}

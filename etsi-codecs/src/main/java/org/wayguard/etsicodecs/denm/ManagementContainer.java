package org.wayguard.etsicodecs.denm;

import static org.wayguard.etsicodecs.dictionary.DataElements.STATION_TYPE;
import static org.wayguard.etsicodecs.dictionary.DataElements.TIMESTAMP_ITS;
import static org.wayguard.etsicodecs.dictionary.DataElements.TRANSMISSION_INTERVAL;
import static org.wayguard.etsicodecs.dictionary.DataElements.VALIDITY_DURATION;

import java.util.Optional;
import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ActionIdentifier;
import org.wayguard.etsicodecs.dictionary.ReferencePosition;
import org.wayguard.etsicodecs.dictionary.RelevanceDistance;
import org.wayguard.etsicodecs.dictionary.RelevanceTrafficDirection;

/** Which event this is, and where and for how long it holds. */
public record ManagementContainer(
    ActionIdentifier actionId,
    long detectionTime,
    long referenceTime,
    Optional<Termination> termination,
    ReferencePosition eventPosition,
    Optional<RelevanceDistance> relevanceDistance,
    Optional<RelevanceTrafficDirection> relevanceTrafficDirection,
    int validityDuration,
    OptionalInt transmissionInterval,
    int stationType) {

  /** Seconds. */
  public static final int DEFAULT_VALIDITY = 600;

  public static final Type<ManagementContainer> TYPE =
      Sequence.extensible(ManagementContainer::layout);

  private static ManagementContainer layout(Members<ManagementContainer> m) {
    return new ManagementContainer(
        m.required("actionID", ActionIdentifier.TYPE, ManagementContainer::actionId),
        m.longInteger("detectionTime", TIMESTAMP_ITS, ManagementContainer::detectionTime),
        m.longInteger("referenceTime", TIMESTAMP_ITS, ManagementContainer::referenceTime),
        m.optional("termination", Termination.TYPE, ManagementContainer::termination),
        m.required("eventPosition", ReferencePosition.TYPE, ManagementContainer::eventPosition),
        m.optional(
            "relevanceDistance", RelevanceDistance.TYPE, ManagementContainer::relevanceDistance),
        m.optional(
            "relevanceTrafficDirection",
            RelevanceTrafficDirection.TYPE,
            ManagementContainer::relevanceTrafficDirection),
        m.integerOr(
            DEFAULT_VALIDITY,
            "validityDuration",
            VALIDITY_DURATION,
            ManagementContainer::validityDuration),
        m.optionalInteger(
            "transmissionInterval",
            TRANSMISSION_INTERVAL,
            ManagementContainer::transmissionInterval),
        m.integer("stationType", STATION_TYPE, ManagementContainer::stationType));
  }
}

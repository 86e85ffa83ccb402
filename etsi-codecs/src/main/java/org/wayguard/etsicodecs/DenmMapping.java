package org.wayguard.etsicodecs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.ItsTime;
import org.wayguard.etsicodecs.denm.DenmPdu;
import org.wayguard.etsicodecs.denm.LocationContainer;
import org.wayguard.etsicodecs.denm.ManagementContainer;
import org.wayguard.etsicodecs.denm.Notification;
import org.wayguard.etsicodecs.denm.SituationContainer;
import org.wayguard.etsicodecs.denm.Termination;
import org.wayguard.etsicodecs.dictionary.ActionIdentifier;
import org.wayguard.etsicodecs.dictionary.CauseCode;
import org.wayguard.etsicodecs.dictionary.DataElements;
import org.wayguard.etsicodecs.dictionary.Heading;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.dictionary.ReferencePosition;
import org.wayguard.etsicodecs.dictionary.RelevanceDistance;
import org.wayguard.etsicodecs.dictionary.Speed;

/** A DENM between the wire and SI units. */
final class DenmMapping {
  private static final int QUALITY_UNAVAILABLE = 0;

  private DenmMapping() {}

  static Denm toSi(DenmPdu pdu) {
    ManagementContainer management = pdu.denm().management();
    Optional<LocationContainer> location = pdu.denm().location();
    ReferencePosition place = management.eventPosition();
    return new Denm(
        pdu.header().stationId(),
        StationType.of(management.stationType()),
        new ActionId(
            management.actionId().originatingStationId(), management.actionId().sequenceNumber()),
        ItsTime.ofMillis(management.detectionTime()),
        ItsTime.ofMillis(management.referenceTime()),
        management.validityDuration(),
        management
            .termination()
            .map(
                end ->
                    end == Termination.IS_NEGATION
                        ? Denm.Termination.NEGATION
                        : Denm.Termination.CANCELLATION),
        pdu.denm().situation().map(DenmMapping::cause),
        MotionMapping.toSi(
            place,
            location.flatMap(LocationContainer::eventSpeed).orElse(MotionMapping.NO_SPEED),
            location
                .flatMap(LocationContainer::eventPositionHeading)
                .orElse(MotionMapping.NO_HEADING)),
        management
            .relevanceDistance()
            .map(d -> OptionalDouble.of(metres(d)))
            .orElse(OptionalDouble.empty()),
        location.map(l -> PathMapping.toSi(place, l.traces().get(0))).orElse(List.of()));
  }

  static DenmPdu toWire(Denm denm, ItsPduHeader header) {
    ReferencePosition place = MotionMapping.referencePosition(denm.motion());
    ManagementContainer management =
        new ManagementContainer(
            new ActionIdentifier(
                DataElements.STATION_ID.clamp(denm.action().station()),
                (int) DataElements.SEQUENCE_NUMBER.clamp(denm.action().sequence())),
            DataElements.TIMESTAMP_ITS.clamp(ItsTime.millis(denm.detectionTime())),
            DataElements.TIMESTAMP_ITS.clamp(ItsTime.millis(denm.referenceTime())),
            denm.termination()
                .map(
                    end ->
                        end == Denm.Termination.NEGATION
                            ? Termination.IS_NEGATION
                            : Termination.IS_CANCELLATION),
            place,
            denm.relevanceDistance().stream().mapToObj(DenmMapping::smallestClassFor).findAny(),
            Optional.empty(),
            (int) DataElements.VALIDITY_DURATION.clamp(Math.round(denm.validity())),
            OptionalInt.empty(),
            denm.stationType().code());
    return new DenmPdu(
        header,
        new Notification(
            management,
            denm.cause().map(DenmMapping::situation),
            location(denm, place),
            Optional.empty()));
  }

  private static Cause cause(SituationContainer situation) {
    int quality = situation.informationQuality();
    return new Cause(
        situation.eventType().causeCode(),
        situation.eventType().subCauseCode(),
        quality == QUALITY_UNAVAILABLE ? OptionalInt.empty() : OptionalInt.of(quality));
  }

  private static SituationContainer situation(Cause cause) {
    return new SituationContainer(
        (int) DataElements.INFORMATION_QUALITY.clamp(cause.quality().orElse(QUALITY_UNAVAILABLE)),
        new CauseCode(
            (int) DataElements.CAUSE_CODE_TYPE.clamp(cause.code()),
            (int) DataElements.SUB_CAUSE_CODE_TYPE.clamp(cause.subCode())),
        Optional.empty(),
        Optional.empty());
  }

  /** A DENM with a cause must have this container, even with nothing in it. */
  private static Optional<LocationContainer> location(Denm denm, ReferencePosition place) {
    Optional<Speed> speed =
        Optional.of(MotionMapping.speed(denm.motion()))
            .filter(s -> !s.equals(MotionMapping.NO_SPEED));
    Optional<Heading> heading =
        Optional.of(MotionMapping.heading(denm.motion()))
            .filter(h -> !h.equals(MotionMapping.NO_HEADING));
    if (denm.cause().isEmpty() && speed.isEmpty() && heading.isEmpty() && denm.path().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new LocationContainer(
            speed, heading, List.of(PathMapping.toWire(place, denm.path())), Optional.empty()));
  }

  private static RelevanceDistance smallestClassFor(double metres) {
    return Stream.of(RelevanceDistance.values())
        .filter(d -> metres <= metres(d))
        .findFirst()
        .orElse(RelevanceDistance.OVER_10KM);
  }

  private static double metres(RelevanceDistance distance) {
    return switch (distance) {
      case LESS_THAN_50M -> 50;
      case LESS_THAN_100M -> 100;
      case LESS_THAN_200M -> 200;
      case LESS_THAN_500M -> 500;
      case LESS_THAN_1000M -> 1000;
      case LESS_THAN_5KM -> 5000;
      case LESS_THAN_10KM -> 10_000;
      case OVER_10KM -> Double.POSITIVE_INFINITY;
    };
  }
}

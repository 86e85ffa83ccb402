package org.wayguard.etsicodecs.cam;

import static org.wayguard.etsicodecs.dictionary.DataElements.SPEED_LIMIT;

import java.util.Optional;
import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.CauseCode;
import org.wayguard.etsicodecs.dictionary.LightBarSirenInUse;
import org.wayguard.etsicodecs.dictionary.TrafficRule;

/** A safety car, and the rules for those who follow it. */
public record SafetyCarContainer(
    Flags<LightBarSirenInUse> lightBarSirenInUse,
    Optional<CauseCode> incidentIndication,
    Optional<TrafficRule> trafficRule,
    OptionalInt speedLimit)
    implements SpecialVehicleContainer {

  public static final Type<SafetyCarContainer> TYPE = Sequence.of(SafetyCarContainer::layout);

  private static SafetyCarContainer layout(Members<SafetyCarContainer> m) {
    return new SafetyCarContainer(
        m.required(
            "lightBarSirenInUse", LightBarSirenInUse.TYPE, SafetyCarContainer::lightBarSirenInUse),
        m.optional("incidentIndication", CauseCode.TYPE, SafetyCarContainer::incidentIndication),
        m.optionalIfKnown("trafficRule", TrafficRule.TYPE, SafetyCarContainer::trafficRule),
        m.optionalInteger("speedLimit", SPEED_LIMIT, SafetyCarContainer::speedLimit));
  }
}

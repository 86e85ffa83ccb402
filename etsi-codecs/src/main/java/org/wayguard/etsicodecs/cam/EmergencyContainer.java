package org.wayguard.etsicodecs.cam;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.CauseCode;
import org.wayguard.etsicodecs.dictionary.EmergencyPriority;
import org.wayguard.etsicodecs.dictionary.LightBarSirenInUse;

/** An emergency vehicle, and the priority that it asks for. */
public record EmergencyContainer(
    Flags<LightBarSirenInUse> lightBarSirenInUse,
    Optional<CauseCode> incidentIndication,
    Optional<Flags<EmergencyPriority>> emergencyPriority)
    implements SpecialVehicleContainer {

  public static final Type<EmergencyContainer> TYPE = Sequence.of(EmergencyContainer::layout);

  private static EmergencyContainer layout(Members<EmergencyContainer> m) {
    return new EmergencyContainer(
        m.required(
            "lightBarSirenInUse", LightBarSirenInUse.TYPE, EmergencyContainer::lightBarSirenInUse),
        m.optional("incidentIndication", CauseCode.TYPE, EmergencyContainer::incidentIndication),
        m.optional(
            "emergencyPriority", EmergencyPriority.TYPE, EmergencyContainer::emergencyPriority));
  }
}

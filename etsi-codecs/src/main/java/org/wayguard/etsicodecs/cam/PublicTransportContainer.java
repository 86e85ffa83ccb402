package org.wayguard.etsicodecs.cam;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.BooleanType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.PtActivation;

/** A bus or tram: whether passengers are boarding, and its request for priority. */
public record PublicTransportContainer(
    boolean embarkationStatus, Optional<PtActivation> ptActivation)
    implements SpecialVehicleContainer {

  public static final Type<PublicTransportContainer> TYPE =
      Sequence.of(PublicTransportContainer::layout);

  private static PublicTransportContainer layout(Members<PublicTransportContainer> m) {
    return new PublicTransportContainer(
        m.required(
            "embarkationStatus", BooleanType.BOOLEAN, PublicTransportContainer::embarkationStatus),
        m.optional("ptActivation", PtActivation.TYPE, PublicTransportContainer::ptActivation));
  }
}

package org.wayguard.etsicodecs.cam;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.LightBarSirenInUse;
import org.wayguard.etsicodecs.dictionary.SpecialTransportType;

/** A heavy or oversized load. */
public record SpecialTransportContainer(
    Flags<SpecialTransportType> specialTransportType, Flags<LightBarSirenInUse> lightBarSirenInUse)
    implements SpecialVehicleContainer {

  public static final Type<SpecialTransportContainer> TYPE =
      Sequence.of(SpecialTransportContainer::layout);

  private static SpecialTransportContainer layout(Members<SpecialTransportContainer> m) {
    return new SpecialTransportContainer(
        m.required(
            "specialTransportType",
            SpecialTransportType.TYPE,
            SpecialTransportContainer::specialTransportType),
        m.required(
            "lightBarSirenInUse",
            LightBarSirenInUse.TYPE,
            SpecialTransportContainer::lightBarSirenInUse));
  }
}

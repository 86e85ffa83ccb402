package org.wayguard.etsicodecs.cam;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.LightBarSirenInUse;

/** A vehicle in a rescue operation. */
public record RescueContainer(Flags<LightBarSirenInUse> lightBarSirenInUse)
    implements SpecialVehicleContainer {

  public static final Type<RescueContainer> TYPE = Sequence.of(RescueContainer::layout);

  private static RescueContainer layout(Members<RescueContainer> m) {
    return new RescueContainer(
        m.required(
            "lightBarSirenInUse", LightBarSirenInUse.TYPE, RescueContainer::lightBarSirenInUse));
  }
}

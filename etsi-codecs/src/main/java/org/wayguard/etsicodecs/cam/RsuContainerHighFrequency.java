package org.wayguard.etsicodecs.cam;

import java.util.List;
import java.util.Optional;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.SequenceOf;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ProtectedCommunicationZone;

/** The zones in which a roadside unit asks stations to protect tolling radios. */
public record RsuContainerHighFrequency(
    Optional<List<ProtectedCommunicationZone>> protectedCommunicationZonesRsu)
    implements HighFrequencyContainer {
  private static final Type<List<ProtectedCommunicationZone>> PROTECTED_COMMUNICATION_ZONES_RSU =
      new SequenceOf<>(IntegerType.range(1, 16), ProtectedCommunicationZone.TYPE);

  public static final Type<RsuContainerHighFrequency> TYPE =
      Sequence.extensible(RsuContainerHighFrequency::layout);

  public RsuContainerHighFrequency {
    protectedCommunicationZonesRsu = protectedCommunicationZonesRsu.map(List::copyOf);
  }

  private static RsuContainerHighFrequency layout(Members<RsuContainerHighFrequency> m) {
    return new RsuContainerHighFrequency(
        m.optional(
            "protectedCommunicationZonesRSU",
            PROTECTED_COMMUNICATION_ZONES_RSU,
            RsuContainerHighFrequency::protectedCommunicationZonesRsu));
  }
}

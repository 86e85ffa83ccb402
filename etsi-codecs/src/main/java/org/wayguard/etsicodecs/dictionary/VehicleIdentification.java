package org.wayguard.etsicodecs.dictionary;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.CharacterString;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The maker's and the model's parts of a vehicle identification number. */
public record VehicleIdentification(Optional<String> wmiNumber, Optional<String> vds) {
  private static final Type<String> WMI_NUMBER = CharacterString.ia5(1, 3);
  private static final Type<String> VDS = CharacterString.ia5(6, 6);

  public static final Type<VehicleIdentification> TYPE =
      Sequence.extensible(VehicleIdentification::layout);

  private static VehicleIdentification layout(Members<VehicleIdentification> m) {
    return new VehicleIdentification(
        m.optional("wMInumber", WMI_NUMBER, VehicleIdentification::wmiNumber),
        m.optional("vDS", VDS, VehicleIdentification::vds));
  }
}

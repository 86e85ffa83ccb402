package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.PT_ACTIVATION_TYPE;

import org.wayguard.api.data.Bytes;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.OctetString;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** A public transport vehicle's request to traffic lights or barriers. */
public record PtActivation(int ptActivationType, Bytes ptActivationData) {
  private static final Type<Bytes> PT_ACTIVATION_DATA = new OctetString(IntegerType.range(1, 20));

  public static final Type<PtActivation> TYPE = Sequence.of(PtActivation::layout);

  private static PtActivation layout(Members<PtActivation> m) {
    return new PtActivation(
        m.integer("ptActivationType", PT_ACTIVATION_TYPE, PtActivation::ptActivationType),
        m.required("ptActivationData", PT_ACTIVATION_DATA, PtActivation::ptActivationData));
  }
}

package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.HEADING_VALUE;
import static org.wayguard.etsicodecs.dictionary.DataElements.SEMI_AXIS_LENGTH;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The region that holds the true position with 95 % probability. */
public record PosConfidenceEllipse(
    int semiMajorConfidence, int semiMinorConfidence, int semiMajorOrientation) {

  public static final Type<PosConfidenceEllipse> TYPE = Sequence.of(PosConfidenceEllipse::layout);

  private static PosConfidenceEllipse layout(Members<PosConfidenceEllipse> m) {
    return new PosConfidenceEllipse(
        m.integer(
            "semiMajorConfidence", SEMI_AXIS_LENGTH, PosConfidenceEllipse::semiMajorConfidence),
        m.integer(
            "semiMinorConfidence", SEMI_AXIS_LENGTH, PosConfidenceEllipse::semiMinorConfidence),
        m.integer(
            "semiMajorOrientation", HEADING_VALUE, PosConfidenceEllipse::semiMajorOrientation));
  }
}

package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.HEADING_CONFIDENCE;
import static org.wayguard.etsicodecs.dictionary.DataElements.HEADING_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The direction of travel. */
public record Heading(int headingValue, int headingConfidence) {

  public static final Type<Heading> TYPE = Sequence.of(Heading::layout);

  private static Heading layout(Members<Heading> m) {
    return new Heading(
        m.integer("headingValue", HEADING_VALUE, Heading::headingValue),
        m.integer("headingConfidence", HEADING_CONFIDENCE, Heading::headingConfidence));
  }
}

package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.SPEED_CONFIDENCE;
import static org.wayguard.etsicodecs.dictionary.DataElements.SPEED_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The speed over the ground. */
public record Speed(int speedValue, int speedConfidence) {

  public static final Type<Speed> TYPE = Sequence.of(Speed::layout);

  private static Speed layout(Members<Speed> m) {
    return new Speed(
        m.integer("speedValue", SPEED_VALUE, Speed::speedValue),
        m.integer("speedConfidence", SPEED_CONFIDENCE, Speed::speedConfidence));
  }
}

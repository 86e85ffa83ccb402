package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.YAW_RATE_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The rate of turn, positive to the left. */
public record YawRate(int yawRateValue, YawRateConfidence yawRateConfidence) {

  public static final Type<YawRate> TYPE = Sequence.of(YawRate::layout);

  private static YawRate layout(Members<YawRate> m) {
    return new YawRate(
        m.integer("yawRateValue", YAW_RATE_VALUE, YawRate::yawRateValue),
        m.required("yawRateConfidence", YawRateConfidence.TYPE, YawRate::yawRateConfidence));
  }
}

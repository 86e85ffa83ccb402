package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.ByVersion;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/**
 * The inverse of the turning radius, positive to the left. The top value means unavailable;
 * protocol version 1 has a wider range.
 */
public record Curvature(int curvatureValue, CurvatureConfidence curvatureConfidence) {

  private static final IntegerType RANGE_1 = IntegerType.range(-30000, 30001);
  private static final IntegerType RANGE_2 = IntegerType.range(-1023, 1023);

  /** What protocol version 2 sends when it has no curvature. */
  public static final Curvature UNAVAILABLE =
      new Curvature((int) RANGE_2.max(), CurvatureConfidence.UNAVAILABLE);

  public static final Type<Curvature> TYPE =
      new ByVersion<Curvature>(
          Sequence.of(m -> layout(m, RANGE_1)), Sequence.of(m -> layout(m, RANGE_2)));

  private static Curvature layout(Members<Curvature> m, IntegerType range) {
    return new Curvature(
        m.integer("curvatureValue", range, Curvature::curvatureValue),
        m.required(
            "curvatureConfidence", CurvatureConfidence.TYPE, Curvature::curvatureConfidence));
  }
}

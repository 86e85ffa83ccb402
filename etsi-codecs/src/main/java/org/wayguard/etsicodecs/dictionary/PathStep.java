package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.PATH_DELTA_TIME;

import java.util.OptionalLong;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.SequenceOf;
import org.wayguard.etsicodecs.asn1.Type;

/** {@code PathPoint}: a point of a path, relative to the one before it in the list. */
public record PathStep(DeltaReferencePosition pathPosition, OptionalLong pathDeltaTime) {

  public static final Type<PathStep> TYPE = Sequence.of(PathStep::layout);

  /** {@code PathHistory}. */
  public static final SequenceOf<PathStep> HISTORY =
      new SequenceOf<>(IntegerType.range(0, 40), TYPE);

  private static PathStep layout(Members<PathStep> m) {
    return new PathStep(
        m.required("pathPosition", DeltaReferencePosition.TYPE, PathStep::pathPosition),
        m.optionalLong("pathDeltaTime", PATH_DELTA_TIME, PathStep::pathDeltaTime));
  }
}

package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The flags of a merge. */
public record MergeObject(
    int mergeRequest, int mergeSafeToMerge, int mergeFlag, int mergeFlagTail, int mergeFlagHead) {

  public static final Type<MergeObject> TYPE = Sequence.of(MergeObject::layout);

  private static MergeObject layout(Members<MergeObject> m) {
    return new MergeObject(
        m.integer("mergeRequest", IclcmElements.FLAG, MergeObject::mergeRequest),
        m.integer("mergeSafeToMerge", IclcmElements.FLAG, MergeObject::mergeSafeToMerge),
        m.integer("mergeFlag", IclcmElements.FLAG, MergeObject::mergeFlag),
        m.integer("mergeFlagTail", IclcmElements.FLAG, MergeObject::mergeFlagTail),
        m.integer("mergeFlagHead", IclcmElements.FLAG, MergeObject::mergeFlagHead));
  }
}

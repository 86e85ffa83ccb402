package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The sender's lane. */
public record LaneObject(int lane) {

  public static final Type<LaneObject> TYPE = Sequence.of(LaneObject::layout);

  private static LaneObject layout(Members<LaneObject> m) {
    return new LaneObject(m.integer("lane", IclcmElements.LANE, LaneObject::lane));
  }
}

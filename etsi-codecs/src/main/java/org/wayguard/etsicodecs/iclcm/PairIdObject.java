package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.DataElements;

/** The sender's partners in the other lane; 0 is none. */
public record PairIdObject(long forwardId, long backwardId, int acknowledgeFlag) {

  public static final Type<PairIdObject> TYPE = Sequence.of(PairIdObject::layout);

  private static PairIdObject layout(Members<PairIdObject> m) {
    return new PairIdObject(
        m.longInteger("forwardID", DataElements.STATION_ID, PairIdObject::forwardId),
        m.longInteger("backwardID", DataElements.STATION_ID, PairIdObject::backwardId),
        m.integer("acknowledgeFlag", IclcmElements.FLAG, PairIdObject::acknowledgeFlag));
  }
}

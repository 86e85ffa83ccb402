package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.dictionary.Pdu;

/** A whole cooperative lane change message. */
public record IclcmPdu(ItsPduHeader header, LaneChange iclcm) implements Pdu {

  public static final Type<IclcmPdu> TYPE = Sequence.of(IclcmPdu::layout);

  private static IclcmPdu layout(Members<IclcmPdu> m) {
    return new IclcmPdu(
        m.required("header", ItsPduHeader.TYPE, IclcmPdu::header),
        m.required("iclcm", LaneChange.TYPE, IclcmPdu::iclcm));
  }
}

package org.wayguard.etsicodecs.cam;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.dictionary.Pdu;

/** A whole cooperative awareness message. */
public record CamPdu(ItsPduHeader header, CoopAwareness cam) implements Pdu {

  public static final Type<CamPdu> TYPE = Sequence.of(CamPdu::layout);

  private static CamPdu layout(Members<CamPdu> m) {
    return new CamPdu(
        m.required("header", ItsPduHeader.TYPE, CamPdu::header),
        m.required("cam", CoopAwareness.TYPE, CamPdu::cam));
  }
}

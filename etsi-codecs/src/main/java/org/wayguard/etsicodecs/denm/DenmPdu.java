package org.wayguard.etsicodecs.denm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.dictionary.Pdu;

/** A whole decentralized environmental notification message. */
public record DenmPdu(ItsPduHeader header, Notification denm) implements Pdu {

  public static final Type<DenmPdu> TYPE = Sequence.of(DenmPdu::layout);

  private static DenmPdu layout(Members<DenmPdu> m) {
    return new DenmPdu(
        m.required("header", ItsPduHeader.TYPE, DenmPdu::header),
        m.required("denm", Notification.TYPE, DenmPdu::denm));
  }
}

package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.MESSAGE_ID;
import static org.wayguard.etsicodecs.dictionary.DataElements.PROTOCOL_VERSION;
import static org.wayguard.etsicodecs.dictionary.DataElements.STATION_ID;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The first six octets of every ITS message. */
public record ItsPduHeader(int protocolVersion, int messageId, long stationId) {

  public static final Type<ItsPduHeader> TYPE = Sequence.of(ItsPduHeader::layout);

  private static ItsPduHeader layout(Members<ItsPduHeader> m) {
    return new ItsPduHeader(
        m.integer("protocolVersion", PROTOCOL_VERSION, ItsPduHeader::protocolVersion),
        m.integer("messageID", MESSAGE_ID, ItsPduHeader::messageId),
        m.longInteger("stationID", STATION_ID, ItsPduHeader::stationId));
  }
}

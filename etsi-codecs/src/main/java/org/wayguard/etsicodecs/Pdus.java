package org.wayguard.etsicodecs;

import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.etsicodecs.asn1.BitReader;
import org.wayguard.etsicodecs.asn1.BitWriter;
import org.wayguard.etsicodecs.asn1.Json;
import org.wayguard.etsicodecs.asn1.Violation;
import org.wayguard.etsicodecs.cam.CamPdu;
import org.wayguard.etsicodecs.denm.DenmPdu;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.dictionary.Pdu;
import org.wayguard.etsicodecs.iclcm.IclcmPdu;

/**
 * Reads and writes whole messages as {@link CamPdu}, {@link DenmPdu} and {@link IclcmPdu}. A
 * message's header picks its schema. Any thread may call this.
 */
public final class Pdus {
  /** The longest UPER, in octets: all that a GeoNetworking packet can carry. */
  public static final int MAX_OCTETS = 65_535;

  private static final int HEADER_OCTETS = 6;
  private static final String HEADER = "header";

  /**
   * A message that has been read.
   *
   * @param unusedOctets how many followed its end
   */
  public record Reading(Pdu pdu, int unusedOctets) {}

  private Pdus() {}

  /** Reads UPER, and ignores any octets after the message's end, as a receiver must. */
  public static Pdu fromUper(Bytes uper) throws MalformedException {
    return read(uper).pdu();
  }

  /** Reads UPER, and tells what was left over. */
  public static Reading read(Bytes uper) throws MalformedException {
    ItsPduHeader header = header(uper, PduKind.ANY_LAYER);
    return read(uper, PduKind.of(header), header.protocolVersion());
  }

  /** Reads UPER that must be of one kind. */
  static Pdu read(Bytes uper, PduKind kind) throws MalformedException {
    ItsPduHeader header = header(uper, kind.layer);
    kind.check(header);
    return read(uper, kind, header.protocolVersion()).pdu();
  }

  private static Reading read(Bytes uper, PduKind kind, int version) throws MalformedException {
    try {
      if (uper.length() > MAX_OCTETS) {
        throw new Violation("longer than " + MAX_OCTETS + " octets");
      }
      BitReader in = new BitReader(uper, version);
      Pdu pdu = kind.type.read(in);
      return new Reading(pdu, uper.length() - in.octetsRead());
    } catch (Violation e) {
      throw e.toMalformed(kind.layer);
    }
  }

  /** Reads only the header, which is the same in every message and version. */
  static ItsPduHeader header(Bytes uper, String layer) throws MalformedException {
    try {
      Bytes start = uper.slice(0, Math.min(HEADER_OCTETS, uper.length()));
      return ItsPduHeader.TYPE.read(new BitReader(start, PduKind.NEWEST_VERSION));
    } catch (Violation e) {
      throw e.within(HEADER).toMalformed(layer);
    }
  }

  /** Writes UPER, or names the field that its schema does not allow. */
  public static Bytes toUper(Pdu pdu) throws MalformedException {
    PduKind kind = PduKind.of(pdu.header());
    try {
      BitWriter out = new BitWriter(pdu.header().protocolVersion());
      kind.type.write(out, pdu);
      return out.toBytes();
    } catch (Violation e) {
      throw e.toMalformed(kind.layer);
    }
  }

  /** Reads X.697 JER, with members in any order. */
  public static Pdu fromJer(String jer) throws MalformedException {
    String layer = PduKind.ANY_LAYER;
    try {
      Json json = Json.parse(jer);
      ItsPduHeader header = json.member(HEADER, ItsPduHeader.TYPE, PduKind.NEWEST_VERSION);
      PduKind kind = PduKind.of(header);
      layer = kind.layer;
      return kind.type.fromJer(json, header.protocolVersion());
    } catch (Violation e) {
      throw e.toMalformed(layer);
    }
  }

  /** Writes one line of X.697 JER, or names the field that its schema does not allow. */
  public static String toJer(Pdu pdu) throws MalformedException {
    PduKind kind = PduKind.of(pdu.header());
    try {
      return Json.write(kind.type, pdu, pdu.header().protocolVersion());
    } catch (Violation e) {
      throw e.toMalformed(kind.layer);
    }
  }
}

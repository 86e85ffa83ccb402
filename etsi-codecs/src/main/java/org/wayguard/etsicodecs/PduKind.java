package org.wayguard.etsicodecs;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.data.MalformedException;
import org.wayguard.etsicodecs.asn1.Subtype;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.cam.CamPdu;
import org.wayguard.etsicodecs.denm.DenmPdu;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.dictionary.Pdu;
import org.wayguard.etsicodecs.iclcm.IclcmPdu;

/** The messages that are read in full. Each has protocol versions 1 and 2. */
enum PduKind {
  CAM("CAM", 2, new Subtype<>(CamPdu.class, CamPdu.TYPE)),
  DENM("DENM", 1, new Subtype<>(DenmPdu.class, DenmPdu.TYPE)),
  ICLCM("iCLCM", 10, new Subtype<>(IclcmPdu.class, IclcmPdu.TYPE));

  /** The layer of a fault that comes before the kind of message is known. */
  static final String ANY_LAYER = "its";

  static final int NEWEST_VERSION = 2;

  private final String title;
  final String layer;
  final int messageId;

  @SuppressWarnings("ImmutableEnumChecker") // Every type is an immutable record.
  final Type<Pdu> type;

  PduKind(String title, int messageId, Type<Pdu> type) {
    this.title = title;
    this.layer = title.toLowerCase(Locale.ROOT);
    this.messageId = messageId;
    this.type = type;
  }

  /** The kind that a header announces, in a version that is known. */
  static PduKind of(ItsPduHeader header) throws MalformedException {
    for (PduKind kind : values()) {
      if (kind.messageId == header.messageId()) {
        kind.check(header);
        return kind;
      }
    }
    String known = Stream.of(values()).map(PduKind::label).collect(Collectors.joining(" or "));
    throw wrongId(ANY_LAYER, header, known);
  }

  /** Refuses the header of another message, or of an unknown version. */
  void check(ItsPduHeader header) throws MalformedException {
    if (header.messageId() != messageId) {
      throw wrongId(layer, header, label());
    }
    if (header.protocolVersion() < 1 || header.protocolVersion() > NEWEST_VERSION) {
      throw new MalformedException(
          layer, "header.protocolVersion", "expected 1 or 2, found " + header.protocolVersion());
    }
  }

  private String label() {
    return messageId + " (" + title + ")";
  }

  private static MalformedException wrongId(String layer, ItsPduHeader header, String expected) {
    return new MalformedException(
        layer, "header.messageID", "expected " + expected + ", found " + header.messageId());
  }
}

package org.wayguard.misbehaviourreports;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Position;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.station.Judgement;

/** The layout of a report. */
final class Accusation {
  /** What a table or CSV shows; JSON has the measures and the evidence too. */
  static final List<String> COLUMNS =
      List.of("time", "station", "signer", "trusted", "type", "reasons", "latitude", "longitude");

  /** Raised when a field goes or changes its meaning, and not when one is added. */
  private static final int VERSION = 1;

  private Accusation() {}

  static Fields of(Sender sender, Judgement offence, List<Frame> evidence) {
    Authentication mark = offence.authentication();
    Optional<Position> place = offence.message().flatMap(message -> message.motion().position());
    return Fields.of("time", offence.time())
        .and("version", VERSION)
        .and("station", sender.station())
        .and("signer", sender.signer().map(CertificateId::toString))
        .and(
            "issuer", sender.signer().flatMap(proven -> mark.issuer()).map(CertificateId::toString))
        .and("signature", mark.signature())
        .and("certificate", mark.certificate())
        .and("trusted", mark.trusted())
        .and("type", offence.type())
        .and("latitude", place.map(Position::latitude))
        .and("longitude", place.map(Position::longitude))
        .and("reasons", offence.reasons().stream().map(Reason::code).toList())
        .and("details", offence.reasons().stream().map(Reason::detail).toList())
        .and("measures", Fields.NONE.and(new TreeMap<>(offence.measures())))
        .and("evidence", evidence.stream().map(Accusation::exhibit).toList());
  }

  private static Fields exhibit(Frame frame) {
    return Fields.of("time", frame.time())
        .and("linkType", frame.linkType())
        .and("frame", frame.bytes().toHex());
  }
}

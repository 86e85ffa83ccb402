package org.wayguard.tables;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Finding;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Malformation;

/** The row that stands for a judgement wherever one is printed or published. */
public final class VerdictRow {
  /** The names in a row, in their order. */
  public static final List<String> COLUMNS =
      List.of(
          "frame",
          "time",
          "type",
          "port",
          "station",
          "latitude",
          "longitude",
          "speed",
          "heading",
          "cause",
          "signature",
          "certificate",
          "verdict",
          "reasons",
          "deviation",
          "signer",
          "issuer",
          "clockOffset",
          "layer",
          "field",
          "detail",
          "measures");

  private static final String MALFORMED = "malformed";

  private VerdictRow() {}

  /** The row with the judgement's sequence number as its {@code frame}. */
  public static Map<String, @Nullable Object> of(Judgement judgement) {
    return of(judgement, judgement.sequence());
  }

  /** A new map for a {@link RowWriter}, to which the caller may add. Null stands for absent. */
  public static Map<String, @Nullable Object> of(Judgement judgement, long frame) {
    Optional<Message> message = judgement.message();
    Motion motion = message.map(Message::motion).orElse(Motion.UNKNOWN);
    Authentication authentication = judgement.authentication();
    Optional<Malformation> fault = judgement.reception().fault();
    Map<String, Double> measures = new TreeMap<>(judgement.measures());
    measures.replaceAll((name, value) -> Math.rint(value * 1e6) / 1e6);

    Map<String, @Nullable Object> row = new LinkedHashMap<>(64);
    row.put("frame", frame);
    row.put("time", judgement.time());
    row.put("type", Values.code(judgement.type()));
    row.put("port", judgement.reception().port());
    row.put("station", message.map(Message::station));
    row.put("latitude", motion.position().map(Position::latitude));
    row.put("longitude", motion.position().map(Position::longitude));
    row.put("speed", motion.speed());
    row.put("heading", motion.heading());
    row.put("cause", message.orElse(null) instanceof Denm d ? d.cause().map(Cause::code) : null);
    row.put("signature", Values.code(authentication.signature()));
    row.put("certificate", authentication.certificate().map(Values::code));
    row.put("verdict", judgement.verdict().map(Values::code));
    row.put("reasons", reasons(judgement));
    row.put("deviation", measures.remove(Finding.DEVIATION));
    row.put("signer", authentication.signer().map(CertificateId::toString));
    row.put("issuer", authentication.issuer().map(CertificateId::toString));
    row.put("clockOffset", measures.remove(Finding.CLOCK_OFFSET));
    row.put("layer", fault.map(Malformation::layer));
    row.put("field", fault.map(Malformation::field));
    row.put("detail", detail(judgement));
    row.put("measures", measures);
    row.replaceAll((name, value) -> Values.present(value));
    return row;
  }

  private static List<String> reasons(Judgement judgement) {
    Set<String> codes = new LinkedHashSet<>();
    judgement.reception().fault().ifPresent(fault -> codes.add(MALFORMED));
    judgement.reasons().forEach(reason -> codes.add(reason.code()));
    return List.copyOf(codes);
  }

  private static Optional<String> detail(Judgement judgement) {
    Set<String> parts = new LinkedHashSet<>();
    judgement.reasons().forEach(reason -> parts.add(reason.detail()));
    judgement.authentication().detail().ifPresent(parts::add);
    judgement.reception().fault().ifPresent(fault -> parts.add(fault.toString()));
    parts.remove("");
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", parts));
  }
}

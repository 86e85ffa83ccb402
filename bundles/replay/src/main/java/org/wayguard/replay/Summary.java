package org.wayguard.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.Values;

/** All that a replay found, in a screenful and in bounded memory. */
final class Summary {
  private static final DateTimeFormatter START =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final Setup setup;
  private final Counts<MessageType> types = new Counts<>();
  private final Counts<Verdict> verdicts = new Counts<>();
  private final Counts<SignatureStatus> signatures = new Counts<>();
  private final SenderTable senders = new SenderTable();
  private final Examples reasons = new Examples();
  private final Examples distrust = new Examples();
  private final Examples malformed = new Examples();
  private final Clocks clocks = new Clocks();
  private final RecordedHistory history;
  private String file = "";
  private Optional<String> firstMalformed = Optional.empty();
  private int files;
  private int runs;
  private boolean anyFrame;
  private boolean egoSeen;
  private long tracksEvicted;
  private long certificatesEvicted;
  private Instant earliest = Instant.MAX;
  private Instant latest = Instant.MIN;

  Summary(Setup setup) {
    this.setup = setup;
    history = new RecordedHistory(setup);
  }

  RecordedHistory history() {
    return history;
  }

  void startFile(String name) {
    file = name;
    files++;
  }

  void endRun(Map<String, Long> counters) {
    runs++;
    tracksEvicted += counters.getOrDefault("tracksEvicted", 0L);
    certificatesEvicted += counters.getOrDefault("certificatesEvicted", 0L);
  }

  void add(Judgement judgement, long frame) {
    types.add(judgement.type());
    judgement.verdict().ifPresent(verdicts::add);
    if (!(judgement.arrival() instanceof Unreadable)) {
      anyFrame |= judgement.arrival() instanceof Frame;
      earliest = judgement.time().isBefore(earliest) ? judgement.time() : earliest;
      latest = judgement.time().isAfter(latest) ? judgement.time() : latest;
    }
    Optional<Malformation> fault = judgement.reception().fault();
    if (fault.isPresent()) {
      firstMalformed = firstMalformed.or(() -> Optional.of(place(frame) + ": " + fault.get()));
      malformed.add(
          fault.get().layer() + " " + fault.get().field(),
          () -> place(frame) + ": " + fault.get().problem());
    } else {
      judgement
          .reasons()
          .forEach(r -> reasons.add(r.code(), () -> place(frame) + ": " + r.detail()));
    }
    if (judgement.type() != MessageType.SKIPPED && fault.isEmpty()) {
      addSecurity(judgement.authentication(), frame);
    }
    judgement
        .message()
        .ifPresent(
            message -> {
              senders.add(judgement, message);
              clocks.add(judgement, message);
              egoSeen |= setup.ego().equals(OptionalLong.of(message.station()));
            });
  }

  private void addSecurity(Authentication mark, long frame) {
    signatures.add(mark.signature());
    if (mark.signature() == SignatureStatus.UNSIGNED || mark.trusted()) {
      return;
    }
    Enum<?> cause = mark.signature();
    if (mark.signature() == SignatureStatus.VALID && mark.certificate().isPresent()) {
      cause = mark.certificate().get();
    }
    // Without a root no issuer is known, which one note explains.
    if (cause != CertificateStatus.UNKNOWN_ISSUER || setup.roots() > 0) {
      distrust.add(
          Values.code(cause), () -> place(frame) + mark.detail().map(why -> ": " + why).orElse(""));
    }
  }

  private String place(long frame) {
    return "frame " + frame + (files > 1 ? " of file " + files : "");
  }

  void print(OutputStream out) throws IOException {
    write(out, headline());
    if (senders.senders() > 0) {
      write(out, "\n");
      senders.print(out);
    }
    write(out, reasons.section("Reasons, each with its first case"));
    write(out, distrust.section("Signed but not trusted"));
    write(out, malformed.section("Malformed"));
    List<String> notes = notesForAnyFormat();
    if (setup.ego().isEmpty() && !history.located() && verdicts.total() > 0) {
      notes.add(
          (history.anyRecording()
                  ? "The station had no position"
                  : "Without --ego the receiver has no position")
              + ", so the range and margin checks were left out.");
    }
    if (!setup.stagesLeftOut().isEmpty()) {
      notes.add("Stages left out: " + String.join(", ", setup.stagesLeftOut()) + ".");
    }
    if (runs > 1 && !history.anyRecording()) {
      notes.add(
          "The files do not all follow one another in time, and were judged as "
              + runs
              + " separate runs.");
    }
    write(out, notes.isEmpty() ? "" : "\nNotes\n");
    for (String note : notes) {
      write(out, Words.wrap("  " + note, 4));
    }
  }

  private static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private String headline() {
    StringBuilder text = new StringBuilder(files == 1 ? Values.printable(file) : files + " files");
    text.append(anyFrame || types.total() == 0 ? "\n  Frames      " : "\n  Rows        ");
    text.append(
            switch (types.keys().size()) {
              case 0 -> "none";
              case 1 -> types.list(Summary::typeName);
              default -> Words.number(types.total()) + ": " + types.list(Summary::typeName);
            })
        .append('\n');
    if (!earliest.isAfter(latest)) {
      text.append("  Time        ").append(Words.duration(Seconds.between(earliest, latest)));
      text.append(" from ").append(START.format(earliest)).append('\n');
    }
    if (anySigned()) {
      text.append("  Signatures  ").append(signatures.list(Values::code)).append('\n');
    }
    if (verdicts.total() > 0) {
      text.append("  Verdicts    ").append(verdicts.list(Values::code)).append('\n');
      text.append("  Senders     ").append(Words.number(senders.senders())).append(" heard, ");
      text.append(senders.faultySenders() == 0 ? "none" : Words.number(senders.faultySenders()));
      text.append(" with erroneous messages\n");
    }
    return text.toString();
  }

  private static String typeName(MessageType type) {
    return switch (type) {
      case CAM, DENM -> type.name();
      case ICLCM -> "iCLCM";
      case OTHER -> "other GeoNetworking";
      case SKIPPED -> "skipped (not GeoNetworking)";
      default -> Values.code(type);
    };
  }

  private boolean anySigned() {
    return signatures.of(SignatureStatus.UNSIGNED) < signatures.total();
  }

  /** What a reader of rows, who sees no summary, must still be told. */
  List<String> caveats() {
    List<String> notes = notesForAnyFormat();
    firstMalformed.ifPresent(
        first ->
            notes.add(
                "%s of %s malformed, first %s"
                    .formatted(
                        Words.number(types.of(MessageType.MALFORMED)),
                        Words.number(types.total()),
                        Values.printable(first))));
    return notes;
  }

  private List<String> notesForAnyFormat() {
    List<String> notes = new ArrayList<>(clocks.notes());
    notes.addAll(history.notes());
    if (runs > 1 && history.anyRecording()) {
      notes.add("There are " + runs + " separate runs, since each start of a station begins one.");
    }
    if (setup.roots() == 0 && anySigned()) {
      notes.add(
          "No root certificate is configured, so no sender is trusted. Give roots with --trust.");
    }
    return notes;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (setup.ego().isPresent() && !egoSeen) {
      warnings.add(
          "--ego %d: that station never appears, so the range and margin checks were left out"
              .formatted(setup.ego().getAsLong()));
    }
    if (history.anyRecording() && types.total() == 0) {
      warnings.add("the station recorded no received frames");
    }
    if (tracksEvicted > 0) {
      warnings.add(
          "the table of senders was full, and forgot %s; a sender that returns counts as new"
              .formatted(Words.count(tracksEvicted, "track")));
    }
    if (certificatesEvicted > 0) {
      warnings.add(
          "the certificate cache was full, and forgot %s; a digest of one reads as unknown-signer"
              .formatted(Words.count(certificatesEvicted, "certificate")));
    }
    return warnings;
  }
}

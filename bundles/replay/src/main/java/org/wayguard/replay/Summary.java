package org.wayguard.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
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

  private final Setup setup;
  private final Consumer<Judgement> observer;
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

  /** The observer is shown each judgement too. */
  Summary(Setup setup, Consumer<Judgement> observer) {
    this.observer = observer;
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
    observer.accept(judgement);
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
    for (Map.Entry<String, Examples> cause : causes().entrySet()) {
      write(out, cause.getValue().section(cause.getKey()));
    }
    List<String> notes = notes();
    write(out, notes.isEmpty() ? "" : "\nNotes\n");
    for (String note : notes) {
      write(out, Words.wrap("  " + note, 4));
    }
  }

  SenderTable senders() {
    return senders;
  }

  /** Why frames were refused or doubted, by each section's title. */
  Map<String, Examples> causes() {
    Map<String, Examples> all = new LinkedHashMap<>();
    all.put("Reasons, each with its first case", reasons);
    all.put("Signed but not trusted", distrust);
    all.put("Malformed", malformed);
    return all;
  }

  List<String> notes() {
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
    return notes;
  }

  private static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  String source() {
    return files == 1 ? Values.printable(file) : files + " files";
  }

  private String headline() {
    StringBuilder text = new StringBuilder(source() + "\n");
    facts().forEach((name, value) -> text.append("  %-12s%s\n".formatted(name, value)));
    return text.toString();
  }

  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        anyFrame || types.total() == 0 ? "Frames" : "Rows",
        switch (types.keys().size()) {
          case 0 -> "none";
          case 1 -> types.list(Summary::typeName);
          default -> Words.number(types.total()) + ": " + types.list(Summary::typeName);
        });
    if (!earliest.isAfter(latest)) {
      facts.put(
          "Time",
          Words.duration(Seconds.between(earliest, latest)) + " from " + Words.moment(earliest));
    }
    if (anySigned()) {
      facts.put("Signatures", signatures.list(Values::code));
    }
    if (verdicts.total() > 0) {
      facts.put("Verdicts", verdicts.list(Values::code));
      facts.put(
          "Senders",
          Words.number(senders.senders())
              + " heard, "
              + (senders.faultySenders() == 0 ? "none" : Words.number(senders.faultySenders()))
              + " with erroneous messages");
    }
    return facts;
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

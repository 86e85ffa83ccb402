package org.wayguard.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.swap.Candidates;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayguard replay}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=replay")
@CommandLine.Command(
    name = "replay",
    description = {
      "Judges recorded traffic: pcap, pcapng, mobility traces or a station's recordings.",
      "The table is a summary by sender; jsonl and csv give a row for each frame."
    },
    footer = {"", "Example:", "  wayguard replay drive.pcapng --trust roots/ --ego 4711"})
public final class ReplayCommand implements Command {
  private static final long MAX_STATION = 0xffff_ffffL;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A capture, a trace or a recording, gzipped or not; a station's home or its folder of recordings; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--trust",
      paramLabel = "FILE|DIR",
      description =
          "Roots, authorities, trust lists, revocation lists or bundle signers. May be repeated.")
  private List<Path> trust = new ArrayList<>();

  @Option(
      names = "--ego",
      paramLabel = "STATION",
      description = "The station whose messages give the receiver's own position.")
  private @Nullable Long ego;

  @Option(
      names = "--without",
      paramLabel = "BUNDLE",
      description = "Leave out a bundle's checks, such as kalman-stage. May be repeated.")
  private List<String> without = new ArrayList<>();

  @Option(
      names = "--stream",
      paramLabel = "NAME",
      description =
          "Print an application's stream, such as warning, instead of the verdicts. All but misbehaviour need --ego or a recording.")
  private @Nullable String stream;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description =
          "Also write one self-contained page: tracks, verdicts, signers, clock offsets and refusals. With --stream trust, it plots the indices.")
  private @Nullable Path reportFile;

  @Option(
      names = "--with",
      paramLabel = "JAR",
      description =
          "Run a bundle in the shadow, and tell where it disagrees with the one that decides. May be repeated.")
  private List<Path> with = new ArrayList<>();

  @Option(
      names = "--allow-unsigned",
      description = "Let --with take a jar that no trusted signer has signed.")
  private boolean allowUnsigned;

  @Mixin private final FormatOption format = new FormatOption();

  private final Station station;
  private final Parts parts;
  private final Settings settings;
  private final @Nullable Candidates candidates;
  private final Map<String, String> versions = new HashMap<>();

  @Activate
  public ReplayCommand(
      @Reference Station station,
      @Reference Parts parts,
      @Reference Settings settings,
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Candidates candidates) {
    this.station = station;
    this.parts = parts;
    this.settings = settings;
    this.candidates = candidates;
  }

  @Activate
  void activate(BundleContext context) {
    for (Bundle bundle : context.getBundles()) {
      versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
    }
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    ReplayOptions options = options();
    boolean ofTrust = TrustReport.STREAM.equals(stream);
    Optional<TrustReport> page =
        reportFile != null && ofTrust ? Optional.of(new TrustReport(reportFile)) : Optional.empty();
    Optional<FieldReport> field =
        reportFile != null && !ofTrust
            ? Optional.of(new FieldReport(reportFile))
            : Optional.empty();
    Summary summary =
        new Summary(
            new Setup(countRoots(options.trust(), terminal), options.ego(), leaveOut(), versions),
            field.<Consumer<Judgement>>map(report -> report::add).orElse(unwanted -> {}));
    Optional<Rows.Chosen> chosen = chooseStream(row -> page.ifPresent(report -> report.add(row)));
    List<Path> paths = RecordingFolders.expand(files, terminal::warn);
    List<Candidates.Candidate> shadows;
    try (Progress progress = new Progress(terminal);
        Recordings recordings = Recordings.open(paths, terminal, progress::warn)) {
      if (needsPosition() && ego == null && !recordings.allRecorded()) {
        throw new BadInputException(
            "--stream needs the receiver's own position: name its station with --ego, or replay a station's recording");
      }
      shadows = shadow();
      try (Rows rows = new Rows(format.format(), terminal.out(), chosen, paths.size() > 1);
          Playback playback =
              new Playback(
                  runs(options), new RecordedSettings(settings), summary, rows, progress)) {
        for (Optional<Recording> next = recordings.next();
            next.isPresent();
            next = recordings.next()) {
          playback.play(next.get());
        }
      }
    }
    // The pages come first, since whoever reads the summary may close the pipe early.
    if (field.isPresent()) {
      field.get().write(summary);
    }
    if (page.isPresent()) {
      page.get()
          .write(paths.size() == 1 ? paths.get(0).toString() : Words.count(paths.size(), "file"));
    }
    report(summary, shadows, terminal);

    return 0;
  }

  private void report(Summary summary, List<Candidates.Candidate> shadows, Terminal terminal)
      throws IOException {
    if (format.format() == Format.TABLE && stream == null) {
      summary.print(terminal.out());
      for (Candidates.Candidate shadow : shadows) {
        terminal.println("\n" + ShadowSection.of(shadow).stripTrailing());
      }
    } else {
      terminal.out().flush();
      summary.caveats().forEach(note -> terminal.err().println("wayguard: note: " + note));
      shadows.forEach(shadow -> terminal.err().print(ShadowSection.of(shadow)));
    }
    terminal.out().flush();
    summary.warnings().forEach(terminal::warn);
    if (needsPosition() && ego == null && !summary.history().located()) {
      terminal.warn(
          "--stream "
              + stream
              + ": the station recorded no position of its own; --ego can name a sender in its place");
    }
  }

  /**
   * Applications take part only where their bulletins are printed, or compared with a candidate's.
   */
  private Playback.Runs runs(ReplayOptions options) {
    return (recorded, results, bulletins) -> {
      ReplayOptions own = recorded ? options.withTrustedClock() : options;
      return stream == null && with.isEmpty()
          ? station.replay(own, results)
          : station.replay(own, results, bulletins);
    };
  }

  /**
   * Misbehaviour reports are about senders alone; the other streams relate them to the receiver.
   */
  private boolean needsPosition() {
    return stream != null && !stream.equals("misbehaviour");
  }

  private Optional<Rows.Chosen> chooseStream(Consumer<Fields> observer) throws BadInputException {
    if (stream == null) {
      return Optional.empty();
    }
    Map<String, List<String>> streams = new TreeMap<>(parts.streams());
    List<String> columns = streams.get(stream);
    if (columns == null) {
      throw new BadInputException(
          "--stream "
              + stream
              + ": no application publishes that; "
              + (streams.isEmpty()
                  ? "there are no streams"
                  : "the streams are " + String.join(", ", streams.keySet())));
    }
    return Optional.of(new Rows.Chosen(stream, columns, observer));
  }

  private List<Candidates.Candidate> shadow() throws BadInputException {
    List<Candidates.Candidate> shadows = new ArrayList<>();
    for (Path jar : new LinkedHashSet<>(with)) {
      if (candidates == null) {
        throw new BadInputException("--with needs the deployer bundle, which is not running");
      }
      shadows.add(candidates.shadow(jar, trust, allowUnsigned));
    }
    return shadows;
  }

  private ReplayOptions options() throws BadInputException {
    ReplayOptions options = ReplayOptions.DEFAULT;
    if (ego != null) {
      if (ego < 0 || ego > MAX_STATION) {
        throw new BadInputException("--ego " + ego + ": a station id is from 0 to " + MAX_STATION);
      }
      options = options.withEgo(ego);
    }
    return trust.isEmpty()
        ? options
        : options.withTrust(parts.require(SecurityDaemon.class).readTrust(trust));
  }

  private int countRoots(TrustMaterial material, Terminal terminal) throws BadInputException {
    if (trust.isEmpty()) {
      return 0;
    }
    Verifier verifier = parts.require(SecurityDaemon.class).verifier(material);
    verifier.warnings().forEach(terminal::warn);
    return verifier.roots();
  }

  /** Takes the bundles out of the line, and gives the names of the stages that went. */
  private List<String> leaveOut() throws BadInputException {
    List<String> gone = new ArrayList<>(parts.stages());
    for (String bundle : new LinkedHashSet<>(without)) {
      parts.leaveOut(bundle);
    }
    gone.removeAll(parts.stages());
    return gone;
  }
}

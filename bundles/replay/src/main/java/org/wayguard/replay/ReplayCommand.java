package org.wayguard.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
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
      "Judge recorded traffic: pcap, pcapng or mobility traces.",
      "The table is a summary by sender; jsonl and csv give a row for each frame."
    },
    footer = {"", "Example:", "  wayguard replay drive.pcapng --trust roots/ --ego 4711"})
public final class ReplayCommand implements Command {
  private static final long MAX_STATION = 0xffff_ffffL;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A capture or a trace, gzipped or not; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--trust",
      paramLabel = "FILE|DIR",
      description = "Roots, authorities, trust lists or revocation lists. May be repeated.")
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

  @Mixin private final FormatOption format = new FormatOption();

  private final Station station;
  private final Parts parts;

  @Activate
  public ReplayCommand(@Reference Station station, @Reference Parts parts) {
    this.station = station;
    this.parts = parts;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    ReplayOptions options = options();
    Setup setup = new Setup(countRoots(options.trust(), terminal), options.ego(), leaveOut());
    Summary summary = new Summary(setup);
    try (Progress progress = new Progress(terminal);
        Recordings recordings = Recordings.open(files, terminal, progress::warn);
        Rows rows = new Rows(format.format(), terminal.out(), files.size() > 1);
        Playback playback = new Playback(station, options, summary, rows, progress)) {
      for (Optional<Recording> next = recordings.next();
          next.isPresent();
          next = recordings.next()) {
        playback.play(next.get());
      }
    }
    if (format.format() == Format.TABLE) {
      summary.print(terminal.out());
    } else {
      terminal.out().flush();
      summary.caveats().forEach(note -> terminal.err().println("wayguard: note: " + note));
    }
    terminal.out().flush();
    summary.warnings().forEach(terminal::warn);
    return 0;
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

package org.wayguard.gnss;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.TextLines;

/** An NMEA log, played once at the pace of its own times. */
final class Playback implements Connection {
  /** Seconds; a longer pause, or a step back, is where two drives were joined. */
  private static final double MAX_PAUSE = 10;

  private static final System.Logger LOG = System.getLogger(Playback.class.getName());

  private final Path file;
  private final Clock clock;

  Playback(Path file, Clock clock) {
    this.file = file;
    this.clock = clock;
  }

  @Override
  public void read(Consumer<String> lines) throws BadInputException, InterruptedException {
    Protocol nmea = Protocol.nmea(fault -> {}); // Whoever gets the lines counts the faults.
    Fix last = Fix.EMPTY;
    long due = clock.monotonicNanos();
    try (InputFile log =
        InputFile.open(file, warning -> LOG.log(System.Logger.Level.WARNING, warning))) {
      TextLines text = log.lines(Sentences.MAX_LINE);
      for (var line = text.next(); line.isPresent(); line = text.next()) {
        Optional<Fix> fix =
            nmea.read(line.get().text()).filter(next -> next.timeOfDay().isPresent());
        if (fix.isPresent()) {
          double pause = fix.get().since(last).orElse(0.0);
          due += Seconds.toDuration(pause < 0 || pause > MAX_PAUSE ? MAX_PAUSE : pause).toNanos();
          TimeUnit.NANOSECONDS.sleep(due - clock.monotonicNanos());
          last = fix.get();
        }
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        lines.accept(line.get().text());
      }
      if (last.timeOfDay().isEmpty()) {
        throw log.fault("holds no NMEA sentence with a time and a position");
      }
    }
  }

  /** The interrupt that goes with closing ends the playing. */
  @Override
  public void close() {}
}

package org.wayguard.gnss;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.LogFormat;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.TextLines;

/** NMEA logs for {@code wayguard inspect}: a row for each valid fix. */
@Component
public final class NmeaLog implements LogFormat {
  private static final Pattern ANY_SENTENCE = Pattern.compile("\\$[A-Z][A-Z0-9]{3,7},");

  @Override
  public String description() {
    return "an NMEA log";
  }

  @Override
  public boolean recognises(String line) {
    return ANY_SENTENCE.matcher(line).find();
  }

  @Override
  public List<String> columns() {
    return List.copyOf(row(Fix.EMPTY).keySet());
  }

  @Override
  public void read(InputFile log, List<InputFile> dbc, RowWriter rows)
      throws BadInputException, IOException {
    new Reading(log, rows).run();
  }

  private static Fields row(Fix fix) {
    Motion motion = fix.motion();
    return Fields.of("time", fix.time())
        .and("latitude", motion.position().map(Position::latitude))
        .and("longitude", motion.position().map(Position::longitude))
        .and("speed", motion.speed())
        .and("heading", motion.heading())
        .and("hdop", fix.hdop())
        .and("vdop", fix.vdop())
        .and("altitude", motion.altitude())
        .and("timeOfDay", fix.timeOfDay().map(time -> time.toNanos() / 1e9));
  }

  /** One pass over one log. */
  private static final class Reading {
    private static final int MAX_WARNINGS = 5;

    private final InputFile log;
    private final RowWriter rows;
    private long lineNumber;
    private long broken;
    private long fixes;
    private long undated;

    Reading(InputFile log, RowWriter rows) {
      this.log = log;
      this.rows = rows;
    }

    void run() throws BadInputException, IOException {
      Sentences sentences = new Sentences(this::passOver);
      Epochs epochs = new Epochs();
      TextLines lines = log.lines(Sentences.MAX_LINE);
      for (var line = lines.next(); line.isPresent(); line = lines.next()) {
        String text = line.get().text();
        lineNumber = line.get().number();
        if (line.get().tooLong()) {
          passOver("all after " + Sentences.MAX_LINE + " characters is too long for a line");
        }
        for (Sentence sentence : sentences.in(text)) {
          write(epochs.add(sentence));
          epochs.suggest(() -> LoggerStamp.in(text));
        }
      }
      write(epochs.finish());
      if (broken > MAX_WARNINGS) {
        log.warn(broken + " broken sentences in all were passed over");
      }
      if (fixes == 0) {
        log.warn("holds no valid fix");
      } else if (undated > 0) {
        log.warn(
            "no RMC, ZDA or time stamp dates "
                + undated
                + " of "
                + fixes
                + " fixes, so their time is null; see timeOfDay");
      }
    }

    private void write(Optional<Fix> fix) throws IOException {
      if (fix.isPresent() && fix.get().valid()) {
        fixes++;
        undated += fix.get().time().isEmpty() ? 1 : 0;
        rows.write(row(fix.get()));
      }
    }

    private void passOver(String fault) {
      if (++broken <= MAX_WARNINGS) {
        log.warn("line " + lineNumber + " is passed over: " + fault);
      }
    }
  }
}

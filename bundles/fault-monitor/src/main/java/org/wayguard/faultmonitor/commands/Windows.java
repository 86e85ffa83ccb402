package org.wayguard.faultmonitor.commands;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Seconds;
import org.wayguard.faultmonitor.recording.Reading;
import org.wayguard.faultmonitor.recording.Recording;
import org.wayguard.faultmonitor.recording.SurfaceMap;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.tables.InputFile;

/** Cuts a file into windows that follow one another, and holds one at a time. */
final class Windows implements AutoCloseable {
  private final Analysis analysis;
  private final InputFile file;
  private final Recording recording;
  private final Optional<SurfaceMap> areas;
  private final Terminal terminal;
  private final double[][] samples;
  private long read;
  private Optional<String> surface = Optional.empty();
  private Optional<Position> position = Optional.empty();
  private Optional<String> here = Optional.empty();

  Windows(InputFile file, Reading reading, Optional<SurfaceMap> areas, Terminal terminal)
      throws BadInputException {
    this.file = file;
    this.areas = areas;
    this.terminal = terminal;
    analysis = reading.analysis();
    recording = reading.open(file);
    samples = new double[analysis.channels().size()][analysis.window()];
  }

  /** Reads the next window, and tells whether there was a whole one. */
  boolean next() throws BadInputException {
    double[] sample = new double[samples.length];
    for (int i = 0; i < analysis.window(); i++, read++) {
      if (!recording.next(sample)) {
        return false;
      } else if (i > 0 && recording.afterGap()) {
        Arrays.fill(sample, Double.NaN);
      }
      for (int c = 0; c < sample.length; c++) {
        samples[c][i] = sample[c];
      }
      if (areas.isPresent() && !recording.position().equals(position)) {
        position = recording.position();
        here = position.flatMap(areas.get()::at);
      }
      surface = i == 0 || here.equals(surface) ? here : Optional.empty();
    }
    file.progress().ifPresent(share -> show((int) (100 * share) + " %"));
    return true;
  }

  private void show(String progress) {
    if (terminal.interactive()) {
      terminal.err().printf("%-5s\r", progress).flush();
    }
  }

  double[][] samples() {
    return samples;
  }

  /** How many samples have been read. */
  long count() {
    return read;
  }

  /** Of the window's last sample: by the file's own times, or else counted from its start. */
  Instant time() {
    return recording.time().orElseGet(() -> Seconds.toInstant((read - 1) / analysis.rate()));
  }

  /** The surface on which the whole window lies, by the areas. */
  Optional<String> surface() {
    return surface;
  }

  @Override
  public void close() {
    show("");
  }
}

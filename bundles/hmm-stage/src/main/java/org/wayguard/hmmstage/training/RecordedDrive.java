package org.wayguard.hmmstage.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.tables.InputFile;
import org.wayguard.trafficfiles.TrafficFile;

/** Adds one of a user's files to a corpus. */
final class RecordedDrive {
  /** A file is held in memory, to be put in order of time. */
  private static final int MAX_FIXES = 1_000_000;

  private final Station station;
  private final Traffic traffic = new Traffic();
  private boolean labelled;
  private long unreadable;
  private String firstFault = "";

  private RecordedDrive(Station station) {
    this.station = station;
  }

  static void add(Path path, Terminal terminal, Station station, Corpus corpus)
      throws BadInputException, IOException {
    // A trace is read twice, for its rows and for their labels, and a pipe allows only once.
    Path copy = Files.createTempFile("wayguard-train", null);
    try (InputFile original = InputFile.open(path, terminal)) {
      try {
        Files.copy(original.bytes(), copy, StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw original.fault(e);
      }
      String name = original.name();
      try (InputFile rows = InputFile.of(name, Files.newInputStream(copy), terminal::warn);
          InputFile labels = InputFile.of(name, Files.newInputStream(copy), warning -> {})) {
        RecordedDrive drive = new RecordedDrive(station);
        drive.read(rows, labels);
        drive.label(rows, corpus);
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void read(InputFile file, InputFile again) throws BadInputException {
    TrafficFile arrivals = TrafficFile.open(file);
    Optional<LabelColumn> column = LabelColumn.of(again);
    labelled = column.isPresent();
    Replay decoder = null;
    try {
      for (Optional<Arrival> next = arrivals.next(); next.isPresent(); next = arrivals.next()) {
        if (next.get() instanceof TraceRow row) {
          traffic.add(
              row.cam(), row.time(), labelled ? column.get().labelOf(row) : Optional.empty());
        } else if (next.get() instanceof EgoState ego) {
          traffic.add(ego);
        } else if (next.get() instanceof Frame frame) {
          decoder = decoder == null ? station.replay(ReplayOptions.DEFAULT, this::heard) : decoder;
          decoder.accept(frame);
        } else if (next.get() instanceof Unreadable row) {
          skip(row.fault());
        }
        if (traffic.size() > MAX_FIXES) {
          throw file.fault("holds more than " + MAX_FIXES + " positions; give it in parts");
        }
      }
    } finally {
      if (decoder != null) {
        decoder.close();
      }
    }
  }

  /** Anyone can send a frame, so only those that the checks let pass are learnt from. */
  private void heard(Judgement judgement) {
    judgement.reception().fault().ifPresent(this::skip);
    if (!judgement.copy() && judgement.verdict().orElse(Verdict.ERRONEOUS) != Verdict.ERRONEOUS) {
      judgement.message().ifPresent(it -> traffic.add(it, judgement.time(), Optional.empty()));
    }
  }

  private void skip(Malformation fault) {
    if (unreadable++ == 0) {
      firstFault = fault.field() + ": " + fault.problem();
    }
  }

  private void label(InputFile file, Corpus corpus) {
    int before = corpus.seen();
    for (List<Sample> samples : traffic.samples().values()) {
      corpus.add(samples, i -> labelled ? samples.get(i).given() : Rule.label(samples, i));
    }
    if (unreadable > 0) {
      file.warn("unreadable rows or frames left out: " + unreadable + "; the first: " + firstFault);
    }
    if (corpus.seen() == before) {
      file.warn(
          "gives no samples: it takes two vehicles near each other"
              + (labelled ? ", and labels" : ""));
    }
    corpus.credit(
        file.name()
            + ": "
            + (corpus.seen() - before)
            + " samples, "
            + (labelled ? "labelled by its manoeuvre column" : "rule-labelled"));
  }
}

package org.wayguard.trafficfiles;

import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.station.Unreadable;
import org.wayguard.tables.InputFile;

/** All that a file gave. */
record Reading(List<Arrival> arrivals, List<String> warnings) {
  static Reading of(byte[] content) throws BadInputException {
    Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
    TrafficFile file =
        TrafficFile.open(
            InputFile.of("f", new ByteArrayInputStream(content), reading.warnings::add));
    for (Optional<Arrival> next = file.next(); next.isPresent(); next = file.next()) {
      reading.arrivals.add(next.get());
    }
    return reading;
  }

  /** A frame as its time and length, and an unreadable one as its layer and field. */
  List<String> outline() {
    return arrivals.stream().map(Reading::outline).toList();
  }

  private static String outline(Arrival arrival) {
    if (arrival instanceof Unreadable bad) {
      return bad.fault().layer() + " " + bad.fault().field();
    }
    Instant time = arrival.time();
    return String.format(
        Locale.ROOT,
        "%d.%09d\t%d",
        time.getEpochSecond(),
        time.getNano(),
        ((Frame) arrival).bytes().length());
  }
}

package org.wayguard.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.Authentication;

/** An arrival on its way through the pipeline. */
final class Job {
  /** A signature check, and the remembered certificate that it was started with. */
  record Check(FutureTask<Authentication> task, Optional<Bytes> known) {}

  private final Arrival arrival;
  private final List<Part> hung = new ArrayList<>(0);
  private @Nullable Reading reading;
  private @Nullable Check check;

  Job(Arrival arrival) {
    this.arrival = arrival;
  }

  Arrival arrival() {
    return arrival;
  }

  Optional<Reading> reading() {
    return Optional.ofNullable(reading);
  }

  void read(Reading result) {
    reading = result;
    check = null;
  }

  Optional<Check> check() {
    return Optional.ofNullable(check);
  }

  void checkWith(Check started) {
    check = started;
  }

  boolean hungIn(Part part) {
    return hung.contains(part);
  }

  /** Notes that a part hung on this arrival, so that it is not given it again. */
  void hangs(Part part) {
    hung.add(part);
  }
}

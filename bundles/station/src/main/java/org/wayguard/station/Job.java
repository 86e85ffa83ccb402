package org.wayguard.station;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Note;
import org.wayguard.api.security.Authentication;

/** An arrival on its way through the pipeline, with how far it has come. */
final class Job {
  /** A signature check, and the remembered certificate that it was started with. */
  record Check(FutureTask<Authentication> task, Optional<Bytes> known) {}

  private final Arrival arrival;
  private final Optional<Passage> original;
  private final Optional<Authentication> authentication;
  private final List<Part> hung = new ArrayList<>(0);
  private final List<String> served = new ArrayList<>(0);
  private @Nullable Reading reading;
  private @Nullable Check check;
  private @Nullable Passage passage;

  private Job(
      Arrival arrival, Optional<Passage> original, Optional<Authentication> authentication) {
    this.arrival = arrival;
    this.original = original;
    this.authentication = authentication;
  }

  static Job of(Arrival arrival) {
    return new Job(arrival, Optional.empty(), Optional.empty());
  }

  /**
   * For a shadow: an arrival that has been decided, and whose signature result may be taken over.
   */
  static Job again(Heard heard, Optional<Passage> original, boolean authenticated) {
    return new Job(
        heard.arrival(), original, authenticated ? heard.authentication() : Optional.empty());
  }

  /** Stands for calls into parts that no arrival has caused. */
  static Job errand() {
    return of(new Note(Instant.EPOCH, "errand", new TreeMap<>()));
  }

  Arrival arrival() {
    return arrival;
  }

  Optional<Passage> original() {
    return original;
  }

  /** The signature result that needs no checking again. */
  Optional<Authentication> authentication() {
    return authentication;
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

  /** Present once the arrival is decided, after which it is never judged again. */
  Optional<Passage> passage() {
    return Optional.ofNullable(passage);
  }

  void decided(Passage result) {
    passage = result;
  }

  boolean served(String application) {
    return served.contains(application);
  }

  void serve(String application, List<Bulletin> bulletins) {
    served.add(application);
    passage = requireNonNull(passage).with(bulletins);
  }

  boolean hungIn(Part part) {
    return hung.contains(part);
  }

  /** Notes that a part hung on this arrival, so that it is not given it again. */
  void hangs(Part part) {
    hung.add(part);
  }
}

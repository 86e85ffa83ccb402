package org.wayguard.console;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.application.Instances;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.ground.FaultMonitor;
import org.wayguard.api.ground.Health;
import org.wayguard.api.ground.Shape;
import org.wayguard.api.live.Note;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.Judgement;
import org.wayguard.console.EventLog.Level;
import org.wayguard.tables.Values;

/** Turns what happens into events for people. It runs on the deciding thread alone. */
final class Chronicle {
  /** A sender that stays erroneous is one event, until it has not been for this long. */
  private static final long REPEAT_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** While this many are erroneous, further ones are on the map but push no event from the log. */
  private static final int MAX_SUSPECTS = 20;

  private final EventLog log;
  private final Map<Sender, Long> suspects = new HashMap<>();
  private Map<String, String> settings;
  private Optional<Boolean> released = Optional.empty();
  private Health.Status condition = Health.Status.OK;
  private Set<String> stopped = Set.of();

  /** Starts from the settings that are {@link Settings#changed} now. */
  Chronicle(EventLog log, Map<String, String> settings) {
    this.log = log;
    this.settings = settings;
  }

  void erroneous(Sender sender, Judgement judgement, long nanos) {
    if (suspects.replace(sender, nanos) == null && suspects.size() < MAX_SUSPECTS) {
      suspects.put(sender, nanos);
      log.add(
          judgement.time(),
          Level.ALARM,
          "verdict",
          "Station "
              + sender.station()
              + " is erroneous"
              + because(judgement.reasons().stream().map(Reason::code).distinct().toList()));
    }
  }

  void warned(Instant time, Fields row) {
    log.add(
        time,
        Level.WARNING,
        "warning",
        "Warning of " + word(row.get("type")) + " from station " + word(row.get("station")));
  }

  void noted(Note note) {
    Map<String, String> details = note.details();
    switch (note.kind()) {
      case Note.BUNDLE ->
          log.add(
              note.time(),
              Level.INFO,
              note.kind(),
              (details.getOrDefault("name", "").replace("org.wayguard.", "")
                          + " "
                          + details.getOrDefault("version", ""))
                      .strip()
                  + ": "
                  + details.getOrDefault("cause", ""));
      case Note.SETTINGS -> {
        log.add(note.time(), Level.INFO, note.kind(), changeTo(details));
        settings = details;
      }
      default -> {}
    }
  }

  /** Looks for changes in what tells nobody of them. */
  void review(Instances instances, Sighting sighting, Instant now, long nanos) {
    suspects.values().removeIf(last -> nanos - last > REPEAT_NANOS);
    sighting.brake().ifPresent(brake -> review(brake, now));
    released = sighting.brake().map(Brake.Status::released);
    instances
        .find(FaultMonitor.class)
        .flatMap(FaultMonitor::health)
        .ifPresent(health -> review(health, now));
    review(sighting.traffic().orElse(List.of()), now);
  }

  private void review(Brake.Status brake, Instant now) {
    if (released.equals(Optional.of(!brake.released()))) {
      log.add(
          now,
          brake.released() ? Level.INFO : Level.ALARM,
          "brake",
          brake.released()
              ? "The brake is released"
              : "The brake is applied" + because(brake.reasons()));
    }
  }

  private void review(Health health, Instant now) {
    if (health.status() != condition && health.status() != Health.Status.UNKNOWN) {
      condition = health.status();
      log.add(
          now,
          condition == Health.Status.OK
              ? Level.INFO
              : condition == Health.Status.MINOR ? Level.WARNING : Level.ALARM,
          "condition",
          condition == Health.Status.OK
              ? "The vehicle's condition is normal again"
              : "A "
                  + word(condition)
                  + " fault"
                  + health.sensor().map(sensor -> " near " + sensor).orElse("")
                  + because(health.reason().stream().toList()));
    }
  }

  private void review(List<Shape> traffic, Instant now) {
    Set<String> still = new HashSet<>();
    for (Shape shape : traffic) {
      Object allowed = shape.kind().equals("vehicle") ? shape.facts().get("drivingAllowed") : null;
      if (Objects.equals(allowed, false)) {
        still.add(shape.id());
        if (!stopped.contains(shape.id())) {
          log.add(
              now,
              Level.ALARM,
              "traffic",
              "Vehicle "
                  + shape.id()
                  + " must stop"
                  + because(
                      shape.facts().get("reasons") instanceof Collection<?> reasons
                          ? reasons
                          : List.of()));
        }
      } else if (allowed != null && stopped.contains(shape.id())) {
        log.add(now, Level.INFO, "traffic", "Vehicle " + shape.id() + " may drive");
      }
    }
    stopped = still;
  }

  /** A note holds no passwords, so a change of those alone has no names. */
  private String changeTo(Map<String, String> next) {
    String changes =
        Stream.concat(settings.keySet().stream(), next.keySet().stream())
            .distinct()
            .filter(name -> !Objects.equals(settings.get(name), next.get(name)))
            .map(name -> name + " = " + next.getOrDefault(name, "its default"))
            .collect(Collectors.joining(", "));
    return changes.isEmpty() ? "The settings have changed" : changes;
  }

  private static String because(Collection<?> reasons) {
    return reasons.isEmpty()
        ? ""
        : reasons.stream().map(Chronicle::word).collect(Collectors.joining(", ", ": ", ""));
  }

  private static String word(@Nullable Object value) {
    return value instanceof Enum<?> constant ? Values.code(constant) : String.valueOf(value);
  }
}

package org.wayguard.simulator.demo;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.trust.TrustIndex;
import org.wayguard.api.trust.TrustSystem;
import org.wayguard.simulator.Airwaves;

/** A road scenario: whoever lies is to be flagged or never confirmed, and nobody else flagged. */
final class RoadAct implements Act {
  private static final Set<String> FALSE = Set.of(Episode.LYING, "jumping");

  /** Its positions are false too, but so little that the checks may go either way. */
  private static final String LATE = "late";

  /** The least mean trust in a good leader. */
  private static final double TRUSTED = 0.8;

  /** Seconds that the station may take over the last frames. */
  private static final double PATIENCE = 10;

  private final String name;
  private final Airwaves air;
  private final Map<Long, Tally> tallies = new LinkedHashMap<>();
  private final Map<Long, DoubleSummaryStatistics> trust = new HashMap<>();
  private long unjudged;

  RoadAct(String name, Airwaves air) {
    this.name = name;
    this.air = air;
  }

  @Override
  public Needs needs() {
    return new Needs(Map.of(), air.trust(), List.of());
  }

  @Override
  public void play(Venue venue, Narrator narrator)
      throws BadInputException, IOException, InterruptedException {
    narrator.announce(Airwaves.scenarios().get(name) + ".");
    Drive drive = draw(venue.clock());
    Deque<Episode> episodes = new ArrayDeque<>(drive.episodes());
    for (Arrival arrival : drive.arrivals()) {
      while (venue.clock().now().isBefore(arrival.time())) {
        listen(venue, narrator);
      }
      List<String> scenes = new ArrayList<>();
      while (!episodes.isEmpty() && !episodes.element().from().isAfter(arrival.time())) {
        Episode episode = episodes.remove();
        String who = episode.station() == Airwaves.EGO ? "The ego" : "Vehicle " + episode.station();
        scenes.add(who + ": " + episode.kind() + ".");
      }
      if (!scenes.isEmpty()) {
        narrator.announce(String.join(" ", scenes));
      }
      if (arrival instanceof Airwaves.Unsigned message) {
        unjudged++;
        venue.offer(message.sign());
      } else {
        venue.offer(arrival);
        rate(venue);
      }
    }
    Instant limit = venue.clock().now().plus(Seconds.toDuration(PATIENCE));
    while (unjudged > 0 && venue.clock().now().isBefore(limit)) {
      listen(venue, narrator);
    }
    narrator.announce("The drive is over.");
    if (unjudged > 0) {
      narrator.report(name, Result.of(false, "%d frames were not judged.", unjudged));
    }
    for (Map.Entry<Long, Tally> sender : tallies.entrySet()) {
      narrator.report(name, result(sender.getKey(), sender.getValue(), drive.episodes()));
    }
  }

  /** A drive that has not begun by the time that it has been drawn. */
  private Drive draw(Clock clock) throws BadInputException {
    for (Duration lead = Duration.ofSeconds(1); ; lead = lead.multipliedBy(2)) {
      Instant start = clock.now().truncatedTo(ChronoUnit.MILLIS).plus(lead);
      Drive drive = air.play(name, start);
      if (clock.now().isBefore(start)) {
        return drive;
      }
    }
  }

  private void listen(Venue venue, Narrator narrator) throws IOException, InterruptedException {
    for (Judgement judgement : venue.step()) {
      unjudged--;
      if (judgement.message().isPresent()) {
        long station = judgement.message().get().station();
        Tally tally = tallies.computeIfAbsent(station, first -> new Tally());
        boolean known = tally.flagged();
        tally.add(judgement);
        if (tally.flagged() && !known) {
          narrator.note(name, "Vehicle " + station + " is erroneous (" + tally.reasons() + ").");
        }
      }
    }
  }

  private void rate(Venue venue) {
    Optional<TrustIndex> index = venue.application(TrustSystem.class).latest();
    if (index.isPresent() && index.get().mioSender().isPresent() && index.get().mio().isPresent()) {
      trust
          .computeIfAbsent(
              index.get().mioSender().get().station(), first -> new DoubleSummaryStatistics())
          .accept(index.get().mio().getAsDouble());
    }
  }

  private Result result(long station, Tally tally, List<Episode> episodes) {
    List<String> kinds =
        episodes.stream().filter(one -> one.station() == station).map(Episode::kind).toList();
    boolean lies = kinds.stream().anyMatch(FALSE::contains);
    boolean late = kinds.contains(LATE);
    DoubleSummaryStatistics asLeader = trust.get(station);
    boolean distrusted = asLeader != null && asLeader.getAverage() < TRUSTED;
    boolean doubted = late ? distrusted : tally.neverConfirmed();
    return Result.of(
        (lies || late) ? (tally.flagged() || doubted) : !tally.flagged(),
        "%s vehicle %d: %s.%s%s",
        late ? "Late" : lies ? "Lying" : "Honest",
        station,
        tally.verdicts(),
        tally.neverConfirmed() ? " It stayed unconfirmed, so it could raise no warning." : "",
        asLeader == null
            ? ""
            : String.format(
                Locale.ROOT, " Mean trust as the leader: %.2f.", asLeader.getAverage()));
  }
}

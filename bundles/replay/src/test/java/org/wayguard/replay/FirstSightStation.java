package org.wayguard.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.message.Message;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.ClosedLoop;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Reception;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.vehicle.EgoState;

/** Judges traces by the least rule that shows where a run starts: a first sight is neutral. */
final class FirstSightStation implements Station, Parts, Settings {
  /**
   * Runs, judged frames, ego states and adopted settings, in the order in which they took effect.
   */
  final List<String> events = new ArrayList<>();

  /** What the installation has set. */
  Map<String, String> local = Map.of();

  @Override
  public Replay replay(ReplayOptions options, Consumer<Judgement> results) {
    return replay(options, results, unwanted -> {});
  }

  @Override
  public Replay replay(
      ReplayOptions options, Consumer<Judgement> results, Consumer<Bulletin> bulletins) {
    events.add(options.clockTrusted() ? "trusted run" : "run");
    return new Replay() {
      private final Set<Long> seen = new HashSet<>();
      private final List<Judgement> waiting = new ArrayList<>();
      private long sequence;

      @Override
      public void accept(Arrival arrival) {
        if (arrival instanceof EgoState) {
          flush();
          events.add("ego");
          return;
        }
        Optional<Message> cam =
            arrival instanceof TraceRow row ? Optional.of(row.cam()) : Optional.empty();
        Optional<Malformation> fault =
            arrival instanceof Unreadable bad ? Optional.of(bad.fault()) : Optional.empty();
        waiting.add(
            new Judgement(
                ++sequence,
                arrival,
                new Reception(Optional.empty(), Optional.empty(), cam, List.of(), fault),
                Authentication.UNSIGNED,
                cam.map(m -> seen.add(m.station()) ? Verdict.NEUTRAL : Verdict.APPROVED),
                List.of(),
                Map.of(),
                false));
      }

      @Override
      public void flush() {
        for (Judgement judgement : waiting) {
          events.add("frame");
          results.accept(judgement);
          for (String stream : List.of("tick", "tock", "trust")) {
            bulletins.accept(
                new Bulletin(stream, Fields.of("time", judgement.time()).and("word", stream)));
          }
        }
        waiting.clear();
      }

      @Override
      public Map<String, Long> counters() {
        return Map.of();
      }

      @Override
      public void close() {
        flush();
      }
    };
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return Optional.empty();
  }

  @Override
  public <T> T require(Class<T> type) {
    throw new IllegalStateException(type.getName());
  }

  @Override
  public List<String> stages() {
    return List.of();
  }

  @Override
  public void leaveOut(String bundle) throws BadInputException {
    throw new BadInputException(bundle);
  }

  @Override
  public Map<String, List<String>> streams() {
    return Map.of(
        "tick",
        List.of("time", "word"),
        "tock",
        List.of("time", "word"),
        "trust",
        List.of("time", "word"));
  }

  @Override
  public List<Setting> all() {
    return List.of(new Setting("a.local", "5", "1", "", ""));
  }

  @Override
  public Map<String, Domain> domains() {
    return Map.of();
  }

  @Override
  public Map<String, String> changed() {
    return local;
  }

  @Override
  public void adopt(Map<String, String> recorded) {
    events.add(new TreeMap<>(recorded).toString());
  }

  @Override
  public void attach(Home home) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void refresh() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void override(Map<String, String> values) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Runnable hold(Predicate<String> pids) {
    return () -> {};
  }

  @Override
  public ClosedLoop closedLoop(
      ReplayOptions options, Rig rig, Consumer<Judgement> results, Consumer<Bulletin> bulletins) {
    throw new UnsupportedOperationException();
  }
}

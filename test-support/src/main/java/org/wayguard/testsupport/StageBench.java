package org.wayguard.testsupport;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Manoeuvre;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Recogniser;
import org.wayguard.api.check.RoadType;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Sequel;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;
import org.wayguard.api.check.Track;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;

/**
 * Feeds observations through stages by the rules of {@link Stage}, without a station, whose classes
 * a stage's module cannot see. {@code MisbehaviourIT} holds it to the station's results.
 */
public final class StageBench {
  private static final int HISTORY = 32;
  private static final double FORGOTTEN_AFTER_SECONDS = 60;

  private final List<Stage> stages;
  private final Map<Sender, Kept> tracks = new HashMap<>();
  private final Deque<EgoState> egoStates = new ArrayDeque<>();
  private Optional<Motion> ego = Optional.empty();
  private boolean clockTrusted;
  private @Nullable Instant listeningSince;

  /** A bench without a position, whose clock nobody vouches for. */
  public StageBench(Stage... stages) {
    this.stages = Stream.of(stages).sorted(Comparator.comparingInt(Stage::order)).toList();
  }

  /** Sets the receiver's own motion, which stays recent until it is set again. */
  public StageBench ego(Motion motion) {
    ego = Optional.of(motion);
    return this;
  }

  /** Adds a state of the receiver, with its own time and radar, to its history. */
  public StageBench located(EgoState state) {
    if (egoStates.size() == 2 * HISTORY) {
      egoStates.removeFirst();
    }
    egoStates.addLast(state);
    return this;
  }

  public StageBench clockTrusted(boolean trusted) {
    clockTrusted = trusted;
    return this;
  }

  /** Sets when listening began; otherwise that is at the first observation. */
  public StageBench listeningSince(Instant time) {
    listeningSince = time;
    return this;
  }

  /** Judges an unsigned message that arrives at its own time, as a trace row does. */
  public Finding judge(Message message) {
    return judge(Observation.unsigned(message.time().orElseThrow(), message));
  }

  /** The worst verdict, and the reasons and measures, of all the stages that saw the message. */
  public Finding judge(Observation observation) {
    Instant now = observation.received();
    if (listeningSince == null) {
      listeningSince = now;
    }
    Kept track = tracks.get(observation.sender());
    if (track == null || track.forgotten(now)) {
      track = new Kept(observation.sender(), List.of(), now, now, Map.of());
    }
    return judge(observation, track);
  }

  private Finding judge(Observation observation, Kept track) {
    Instant now = observation.received();
    List<EgoState> own =
        ego.map(motion -> List.of(EgoState.of(now, motion)))
            .orElseGet(() -> List.copyOf(egoStates));
    Function<Optional<Manoeuvre>, Situation> scene =
        manoeuvre ->
            new Scene(
                track,
                own,
                tracks.values(),
                now,
                requireNonNull(listeningSince),
                clockTrusted,
                manoeuvre);
    Situation situation = scene.apply(Optional.empty());

    Optional<Verdict> verdict = Optional.empty();
    List<Reason> reasons = new ArrayList<>();
    Map<String, Double> measures = new HashMap<>();
    Map<String, StageState> states = new HashMap<>(track.states());
    for (Stage stage : stages) {
      Optional<StageState> state = Optional.ofNullable(track.states().get(stage.name()));
      Finding finding = stage.judge(observation, state, situation);
      if (finding.sequel() instanceof Sequel.Appeal) {
        Optional<Manoeuvre> manoeuvre =
            stages.stream()
                .filter(Recogniser.class::isInstance)
                .flatMap(other -> ((Recogniser) other).recognise(observation, situation).stream())
                .findFirst();
        manoeuvre.ifPresent(found -> measures.putAll(found.measures()));
        finding =
            manoeuvre.isEmpty() ? finding : stage.judge(observation, state, scene.apply(manoeuvre));
      } else if (finding.sequel() instanceof Sequel.Continue link && track.history().isEmpty()) {
        Kept old = requireNonNull(tracks.get(link.predecessor()));
        Finding next =
            judge(
                observation,
                new Kept(
                    observation.sender(),
                    old.history(),
                    old.firstHeard(),
                    old.lastHeard(),
                    old.states()));
        measures.clear();
        measures.putAll(next.measures());
        measures.putAll(finding.measures());
        return new Finding(
            next.verdict(),
            Stream.concat(finding.reasons().stream(), next.reasons().stream()).toList(),
            measures,
            Optional.empty(),
            next.sequel());
      }
      verdict = Stream.concat(verdict.stream(), finding.verdict().stream()).reduce(Verdict::worse);
      reasons.addAll(finding.reasons());
      measures.putAll(finding.measures());
      if (finding.copy()) {
        return new Finding(verdict, reasons, measures, Optional.empty(), Sequel.COPY);
      }
      boolean rejected = verdict.equals(Optional.of(Verdict.ERRONEOUS));
      if (rejected) {
        states.clear();
        states.putAll(track.states());
      }
      finding.state().ifPresent(next -> states.put(stage.name(), next));
      if (rejected) {
        break;
      }
    }
    Judged judged = new Judged(observation, verdict.orElse(Verdict.NEUTRAL), reasons);
    tracks.put(observation.sender(), track.after(judged, states));
    return new Finding(verdict, reasons, measures, Optional.empty(), Sequel.PROCEED);
  }

  /** The codes of a finding's reasons, in order. */
  public static List<String> codes(Finding finding) {
    return finding.reasons().stream().map(Reason::code).toList();
  }

  /** A finding in a few words, such as {@code erroneous stale replayed copy}. */
  public static String brief(Finding finding) {
    StringJoiner words = new StringJoiner(" ");
    words.add(finding.verdict().orElseThrow().name().toLowerCase(Locale.ROOT));
    codes(finding).forEach(words::add);
    return (finding.copy() ? words.add("copy") : words).toString();
  }

  private record Kept(
      Sender sender,
      List<Judged> history,
      Instant firstHeard,
      Instant lastHeard,
      Map<String, StageState> states)
      implements Track {

    boolean forgotten(Instant now) {
      return Seconds.between(lastHeard, now) > FORGOTTEN_AFTER_SECONDS;
    }

    Kept after(Judged judged, Map<String, StageState> next) {
      List<Judged> latest =
          new ArrayList<>(history.subList(history.size() < HISTORY ? 0 : 1, history.size()));
      latest.add(judged);
      return new Kept(
          sender,
          Collections.unmodifiableList(latest),
          firstHeard,
          judged.observation().received(),
          next);
    }
  }

  private record Scene(
      Track track,
      List<EgoState> egoHistory,
      Collection<Kept> all,
      Instant now,
      Instant listeningSince,
      boolean clockTrusted,
      Optional<Manoeuvre> manoeuvre)
      implements Situation {

    @Override
    public Optional<EgoState> ego() {
      return egoHistory.stream().reduce((earlier, later) -> later);
    }

    @Override
    public RoadType roadType() {
      return RoadType.atSpeed(
          track.history().stream()
              .filter(past -> past.verdict() != Verdict.ERRONEOUS)
              .mapToDouble(past -> past.observation().message().motion().speed().orElse(0))
              .max()
              .orElse(0));
    }

    @Override
    public List<Track> neighbours() {
      return all.stream()
          .filter(other -> !other.sender().equals(track.sender()) && !other.forgotten(now))
          .map(Track.class::cast)
          .toList();
    }

    @Override
    public List<Track> near(Position point, double metres) {
      return neighbours().stream()
          .filter(other -> place(other).filter(at -> at.distanceTo(point) <= metres).isPresent())
          .toList();
    }

    private static Optional<Position> place(Track track) {
      return track.history().stream()
          .map(judged -> judged.observation().message())
          .filter(Cam.class::isInstance)
          .reduce((earlier, later) -> later)
          .flatMap(cam -> cam.motion().position());
    }
  }
}

package org.wayguard.trustsystem;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;

/** All that is known of another vehicle. */
final class Vehicle {
  /** Seconds of silence after which it is forgotten. */
  static final double LIFETIME = 30;

  /** Seconds of silence after which it has no place round us: three CAMs at the slowest rate. */
  static final double PRESENCE = 3;

  /**
   * Seconds by which a time stamp may be older, or newer, than its reception and still be believed.
   */
  private static final double MAX_DELAY = 2;

  private static final double MAX_LEAD = 0.5;

  /**
   * Seconds between two marks of its standing: about as long as a leader is in a tunnel before us.
   */
  private static final double MARK_INTERVAL = 3;

  final Sender sender;
  final PositionModel model = new PositionModel();
  final Trail trail = new Trail();
  final Cadence cadence = new Cadence();
  final Credibility credibility = new Credibility();
  final RadarMatch radar = new RadarMatch();
  final Interaction interaction = new Interaction();
  final Reaction reaction = new Reaction();
  private Cam cam;

  /** Its standing at the last two marks, the older first. */
  private final Deque<List<Object>> marks = new ArrayDeque<>();

  private double marked = Scale.NEVER;
  private double lastExcused = Scale.NEVER;

  private double heard = Scale.NEVER;
  private OptionalDouble sensors = OptionalDouble.empty();

  Vehicle(Sender sender) {
    this.sender = sender;
    cam = Cam.of(sender.station(), StationType.UNKNOWN, Instant.EPOCH, Motion.UNKNOWN);
  }

  void hear(Judgement judgement, Cam next, boolean egoBlind) {
    double received = Seconds.sinceEpoch(judgement.time());
    double seconds = Scale.clamp(received - heard, 0, LIFETIME);
    heard = Math.max(heard, received);
    double stamped =
        next.time().map(Seconds::sinceEpoch).orElse(received)
            - judgement.measures().getOrDefault(Finding.CLOCK_OFFSET, 0.0);
    double time =
        stamped >= received - MAX_DELAY && stamped <= received + MAX_LEAD ? stamped : received;
    credibility.consider(received, next.motion(), egoBlind);
    reconsider(received);
    credibility.judged(judgement, seconds, radar.trust().isPresent());
    if (time <= model.time()) {
      return;
    }
    cam = next;
    cadence.hear(time, next.motion());
    boolean jumped = model.update(time, next.motion(), !credibility.excused());
    credibility.moved(jumped, seconds);
    if (credibility.excused()) {
      model.forgive();
    }
    sensors = credibility.excused() && sensors.isPresent() ? sensors : model.trust();
    if (jumped) {
      trail.clear();
    } else {
      model.at(time).ifPresent(pose -> trail.extend(pose.front()));
    }
  }

  /**
   * Poor reception hits the vehicle ahead before we know of it, so the last few seconds are taken
   * back as an excuse begins. That needs a long spell without one, or evidence could never build
   * up.
   */
  private void reconsider(double now) {
    if (credibility.excused()) {
      if (now - lastExcused > LIFETIME && marks.size() == 2) {
        transferStanding(new Tape(marks.getFirst()));
      }
      lastExcused = now;
    } else if (now - marked >= MARK_INTERVAL) {
      Tape mark = new Tape();
      transferStanding(mark);
      marks.addLast(mark.recording());
      if (marks.size() > 2) {
        marks.removeFirst();
      }
      marked = now;
    }
  }

  private void transferStanding(Tape tape) {
    credibility.transferEvidence(tape);
    radar.transfer(tape);
    sensors = tape.pass(sensors);
  }

  Cam cam() {
    return cam;
  }

  double silence(double now) {
    return now - heard;
  }

  /** Where its last report, as it came, leads by now. */
  Optional<Position> reported(double now) {
    return cam.motion().position().map(position -> position.plus(model.way(now - model.time())));
  }

  /** Its stated length in metres, or the best guess. */
  double length() {
    return cam.length().orElse(radar.length(cam.stationType()));
  }

  /**
   * TI_vi; or TI_mio, given the two parts that only the radar's target has.
   *
   * @param recommended the recommended speed
   */
  OptionalDouble trust(
      OptionalDouble radarMatch,
      OptionalDouble fluctuation,
      double recommended,
      TrustSettings settings) {
    OptionalDouble mean =
        new WeightedMean()
            .and(settings.positionWeight(), sensors)
            .and(settings.radarWeight(), radarMatch)
            .and(settings.fluctuationWeight(), fluctuation)
            .and(settings.interactionWeight(), interaction.trust())
            .and(settings.speedWeight(), RecommendedSpeed.trust(cam.motion().speed(), recommended))
            .and(settings.reactionWeight(), reaction.trust())
            .value();
    return mean.isEmpty() ? mean : OptionalDouble.of(mean.getAsDouble() * credibility.factor());
  }

  /** The same with its parts. */
  Rating rating(
      OptionalDouble radarMatch,
      OptionalDouble fluctuation,
      double recommended,
      TrustSettings settings) {
    return new Rating(
        trust(radarMatch, fluctuation, recommended, settings),
        Fields.of("positionModel", sensors)
            .and("radarMatch", radarMatch)
            .and("speedFluctuation", fluctuation)
            .and("interaction", interaction.trust())
            .and("speed", RecommendedSpeed.trust(cam.motion().speed(), recommended))
            .and("reaction", reaction.trust())
            .and(credibility.parts()));
  }

  void transfer(Tape tape) {
    model.transfer(tape);
    trail.transfer(tape);
    cadence.transfer(tape);
    credibility.transfer(tape);
    radar.transfer(tape);
    interaction.transfer(tape);
    reaction.transfer(tape);
    cam = tape.pass(cam);
    heard = tape.pass(heard);
    tape.pass(marks);
    marked = tape.pass(marked);
    lastExcused = tape.pass(lastExcused);
    sensors = tape.pass(sensors);
  }
}

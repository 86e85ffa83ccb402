package org.wayguard.crosschecks;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Judgements;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.StageBench;

/** A road due north, and the cross-checks listening to it at 10 Hz. */
final class Road {
  /** The speed by which a test marks a CAM that another stage rejects. */
  static final double LYING = 20.01;

  final StageBench bench;
  private final Map<Long, Set<String>> heard = new HashMap<>();

  Road(Stage... more) {
    Stream<Stage> checks =
        Stream.of(
            new HandoverStage(Defaults.of(HandoverSettings.class)),
            new ConsistencyStage(Defaults.of(ConsistencySettings.class)),
            new OverlapStage(Defaults.of(OverlapSettings.class)),
            new RadarStage(Defaults.of(RadarSettings.class)),
            new DenmStage(Defaults.of(DenmSettings.class)),
            new Earlier(
                300,
                observation ->
                    observation.message().motion().speed().orElse(0) == LYING
                        ? Finding.erroneous(new Reason("suspect", ""))
                        : Finding.abstain()));
    bench =
        new StageBench(Stream.concat(checks, Stream.of(more)).toArray(Stage[]::new))
            .listeningSince(time(-10));
  }

  /** Stands in for a stage of another bundle. */
  record Earlier(int order, Function<Observation, Finding> answer) implements Stage {
    @Override
    public String name() {
      return "earlier" + order;
    }

    @Override
    public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
      return answer.apply(observation);
    }
  }

  static Instant time(double seconds) {
    return Radio.START.plus(Seconds.toDuration(seconds));
  }

  static Motion at(double east, double north, double speed) {
    return Motion.of(Radio.ORIGIN.plus(new Displacement(east, north)), speed, 0);
  }

  static Cam cam(long station, double seconds, Motion motion) {
    return Cam.of(station, StationType.PASSENGER_CAR, time(seconds), motion);
  }

  /** One that passed the origin at second 0, at 20 m/s. */
  static Cam car(long station, double seconds, double east, double ahead) {
    return cam(station, seconds, at(east, ahead + 20 * seconds, 20));
  }

  static void during(double from, double to, DoubleConsumer step) {
    for (long tenth = Math.round(from * 10); tenth < Math.round(to * 10); tenth++) {
      step.accept((double) tenth / 10);
    }
  }

  /** Hears a message under a trusted certificate. */
  Finding hear(Message message) {
    return hear(message, Judgements.trusted(message.station()));
  }

  Finding hear(Message message, Authentication mark) {
    Sender sender =
        new Sender(
            mark.signer().filter(any -> mark.signature() == SignatureStatus.VALID),
            message.station());
    Finding finding =
        bench.judge(
            new Observation(
                sender, message.time().orElseThrow(), message, mark, message.time(), 0));
    String verdict =
        finding.verdict().map(it -> it.name().toLowerCase(Locale.ROOT) + " ").orElse("");
    finding.reasons().forEach(reason -> said(message.station()).add(verdict + reason.code()));
    return finding;
  }

  /** Each verdict and reason that a station got, in order of first occurrence. */
  Set<String> said(long station) {
    return heard.computeIfAbsent(station, any -> new LinkedHashSet<>());
  }
}

package org.wayguard.thresholdchecks;

import static org.wayguard.testsupport.StageBench.brief;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Sender;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.time.ItsTime;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.StageBench;

/** Messages and benches for the tests. Times are seconds from {@link #START}. */
final class Air {
  static final Instant START = Instant.parse("2026-03-01T12:00:00Z");
  static final Position HERE = new Position(48, 11);
  static final Motion DRIVING = Motion.of(HERE, 20, 0);

  private Air() {}

  static StageBench bench() {
    return bench(Map.of());
  }

  static StageBench bench(Map<String, Double> settings) {
    return new StageBench(new ThresholdStage(Defaults.of(ThresholdSettings.class, settings)));
  }

  static Instant at(double seconds) {
    return START.plus(Seconds.toDuration(seconds));
  }

  /** A signed CAM of station 1. */
  static Observation cam(double made, double received) {
    return cam(1, made, received);
  }

  static Observation cam(long station, double made, double received) {
    return signed(
        Cam.of(station, StationType.PASSENGER_CAR, at(made), DRIVING), at(made), received);
  }

  /** An event of station 1. */
  static Denm event(double issued, double validity) {
    return new Denm(
        1,
        StationType.PASSENGER_CAR,
        new ActionId(1, 1),
        at(issued),
        at(issued),
        validity,
        Optional.empty(),
        Optional.empty(),
        DRIVING,
        OptionalDouble.empty(),
        List.of());
  }

  static Observation signed(Message message, Instant signed, double received) {
    Optional<CertificateId> signer = Optional.of(new CertificateId(message.station()));
    return new Observation(
        new Sender(signer, message.station()),
        at(received),
        message,
        Authentication.of(SignatureStatus.VALID, signer),
        Optional.of(signed),
        ItsTime.micros(signed) * 31 + message.getClass().getSimpleName().length());
  }

  /** Sends CAMs at 10 Hz from {@code from} until before {@code to}, by a clock that is off. */
  static List<String> drive(StageBench bench, int from, int to, double offset) {
    return IntStream.range(from * 10, to * 10)
        .mapToObj(tenth -> brief(bench.judge(cam(tenth / 10.0 + offset, tenth / 10.0))))
        .toList();
  }
}

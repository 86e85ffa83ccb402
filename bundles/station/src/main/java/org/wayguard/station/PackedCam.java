package org.wayguard.station;

import static java.lang.Double.doubleToLongBits;
import static java.lang.Double.longBitsToDouble;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;

/**
 * A judged CAM without a path, in two parts: this record of what seldom changes from one to the
 * next, and a row of {@link #WORDS} numbers. Unpacking gives an equal value back.
 */
record PackedCam(
    Sender sender,
    Authentication authentication,
    Verdict verdict,
    List<Reason> reasons,
    long station,
    StationType stationType,
    OptionalDouble length,
    OptionalDouble width,
    OptionalInt lane,
    Set<Cam.Control> controls,
    boolean reversing) {
  private static final int RECEIVED = 0;
  private static final int SIGNED = 1;
  private static final int TIME = 2;
  private static final int LATITUDE = 3;
  private static final int LONGITUDE = 4;
  private static final int ALTITUDE = 5;
  private static final int SPEED = 6;
  private static final int HEADING = 7;
  private static final int ACCELERATION = 8;
  private static final int YAW_RATE = 9;
  private static final int SEMI_MAJOR = 10;
  private static final int SEMI_MINOR = 11;
  private static final int ORIENTATION = 12;
  private static final int SPEED_CONFIDENCE = 13;
  private static final int HEADING_CONFIDENCE = 14;
  static final int WORDS = 15;

  /**
   * As a time it is out of range, and as a double a NaN that {@code doubleToLongBits} never gives.
   */
  private static final long ABSENT = Long.MAX_VALUE;

  private static final long NANOS = 1_000_000_000;

  /** Whether its times fit a count of nanoseconds: from 1678 to 2261. */
  static boolean holds(Observation observation) {
    return fits(observation.received())
        && fits(observation.time())
        && fits(observation.signed().orElse(Instant.EPOCH));
  }

  static PackedCam of(Judged judged, Cam cam) {
    Observation observation = judged.observation();
    return new PackedCam(
        observation.sender(),
        observation.authentication(),
        judged.verdict(),
        judged.reasons(),
        cam.station(),
        cam.stationType(),
        cam.length(),
        cam.width(),
        cam.lane(),
        cam.controls(),
        cam.motion().reversing());
  }

  /** Whether it is that of another CAM as well. */
  boolean suits(Judged judged, Cam cam) {
    Observation observation = judged.observation();
    return verdict == judged.verdict()
        && station == cam.station()
        && stationType == cam.stationType()
        && reversing == cam.motion().reversing()
        && Objects.equals(sender, observation.sender())
        && Objects.equals(authentication, observation.authentication())
        && Objects.equals(reasons, judged.reasons())
        && length.equals(cam.length())
        && width.equals(cam.width())
        && lane.equals(cam.lane())
        && Objects.equals(controls, cam.controls());
  }

  static void pack(Observation observation, Cam cam, long[] words, int row) {
    Motion motion = cam.motion();
    Confidence confidence = motion.confidence();
    Position position = motion.position().orElse(null);
    ErrorEllipse ellipse = confidence.position().orElse(null);
    words[row + RECEIVED] = word(observation.received());
    words[row + SIGNED] = word(observation.signed().orElse(null));
    words[row + TIME] = word(cam.time().orElse(null));
    words[row + LATITUDE] = position == null ? ABSENT : doubleToLongBits(position.latitude());
    words[row + LONGITUDE] = position == null ? ABSENT : doubleToLongBits(position.longitude());
    words[row + ALTITUDE] = word(motion.altitude());
    words[row + SPEED] = word(motion.speed());
    words[row + HEADING] = word(motion.heading());
    words[row + ACCELERATION] = word(motion.acceleration());
    words[row + YAW_RATE] = word(motion.yawRate());
    words[row + SEMI_MAJOR] = ellipse == null ? ABSENT : doubleToLongBits(ellipse.semiMajor());
    words[row + SEMI_MINOR] = ellipse == null ? ABSENT : doubleToLongBits(ellipse.semiMinor());
    words[row + ORIENTATION] = ellipse == null ? ABSENT : doubleToLongBits(ellipse.orientation());
    words[row + SPEED_CONFIDENCE] = word(confidence.speed());
    words[row + HEADING_CONFIDENCE] = word(confidence.heading());
  }

  Judged unpack(long[] words, int row, long fingerprint) {
    Motion motion =
        new Motion(
            position(words[row + LATITUDE], words[row + LONGITUDE]),
            number(words[row + ALTITUDE]),
            number(words[row + SPEED]),
            number(words[row + HEADING]),
            number(words[row + ACCELERATION]),
            number(words[row + YAW_RATE]),
            reversing,
            new Confidence(
                ellipse(words[row + SEMI_MAJOR], words[row + SEMI_MINOR], words[row + ORIENTATION]),
                number(words[row + SPEED_CONFIDENCE]),
                number(words[row + HEADING_CONFIDENCE])));
    Cam cam =
        new Cam(
            station,
            stationType,
            time(words[row + TIME]),
            motion,
            length,
            width,
            lane,
            controls,
            Optional.empty());
    Instant received = time(words[row + RECEIVED]).orElseThrow();
    return new Judged(
        new Observation(
            sender, received, cam, authentication, time(words[row + SIGNED]), fingerprint),
        verdict,
        reasons);
  }

  private static boolean fits(Instant time) {
    return Math.abs(time.getEpochSecond()) < Long.MAX_VALUE / NANOS;
  }

  private static long word(@Nullable Instant time) {
    return time == null ? ABSENT : time.getEpochSecond() * NANOS + time.getNano();
  }

  private static long word(OptionalDouble number) {
    return number.isPresent() ? doubleToLongBits(number.getAsDouble()) : ABSENT;
  }

  private static Optional<Instant> time(long word) {
    return word == ABSENT ? Optional.empty() : Optional.of(Instant.ofEpochSecond(0, word));
  }

  private static OptionalDouble number(long word) {
    return word == ABSENT ? OptionalDouble.empty() : OptionalDouble.of(longBitsToDouble(word));
  }

  private static Optional<Position> position(long latitude, long longitude) {
    return latitude == ABSENT
        ? Optional.empty()
        : Optional.of(new Position(longBitsToDouble(latitude), longBitsToDouble(longitude)));
  }

  private static Optional<ErrorEllipse> ellipse(long major, long minor, long orientation) {
    return major == ABSENT
        ? Optional.empty()
        : Optional.of(
            new ErrorEllipse(
                longBitsToDouble(major), longBitsToDouble(minor), longBitsToDouble(orientation)));
  }
}

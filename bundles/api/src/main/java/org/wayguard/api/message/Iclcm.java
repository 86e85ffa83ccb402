package org.wayguard.api.message;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.wayguard.api.geo.Motion;

/**
 * An i-GAME cooperative lane change message, by which the platoons of GCDC 2016 pair up and merge.
 * It has no position: that is in the sender's CAMs.
 *
 * @param lane from 1 to 3
 * @param merge the flags that are set
 * @param heat present when the low-frequency container is
 */
public record Iclcm(
    long station,
    Optional<Instant> time,
    Control control,
    Mio mio,
    OptionalInt lane,
    Pairing pairing,
    Set<Merge> merge,
    Scenario scenario,
    Optional<Heat> heat)
    implements Message {

  /** What sets the sender's speed. */
  public enum Controller {
    MANUAL,
    CRUISE,
    ADAPTIVE_CRUISE,
    COOPERATIVE_ADAPTIVE_CRUISE
  }

  /** The flags of a merge. */
  public enum Merge {
    /** It asks the platoons to merge. */
    REQUEST,
    /** The gap ahead of it is wide enough for its forward partner. */
    SAFE_TO_MERGE,
    /** It is changing lane. */
    MERGING,
    /** It is the last of its platoon. */
    TAIL,
    /** It is the first of its platoon that has yet to merge. */
    HEAD
  }

  /** Where the sender will go at an intersection. */
  public enum Intention {
    STRAIGHT,
    LEFT,
    RIGHT
  }

  /**
   * The sender's longitudinal controller.
   *
   * @param rearAxle metres from the front
   * @param responseTimeConstant seconds
   * @param responseDelay seconds
   * @param targetAcceleration m/s²
   * @param timeHeadway seconds
   * @param cruiseSpeed m/s
   */
  public record Control(
      double rearAxle,
      Controller controller,
      OptionalDouble responseTimeConstant,
      OptionalDouble responseDelay,
      OptionalDouble targetAcceleration,
      OptionalDouble timeHeadway,
      OptionalDouble cruiseSpeed) {}

  /**
   * The sender's most important object: the vehicle that it follows.
   *
   * @param range metres
   * @param bearing degrees to the right of the sender's axis
   * @param rangeRate m/s, negative when closing in
   */
  public record Mio(
      OptionalLong station,
      OptionalDouble range,
      OptionalDouble bearing,
      OptionalDouble rangeRate) {
    public static final Mio NONE =
        new Mio(
            OptionalLong.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());
  }

  /**
   * The sender's partners in the other lane.
   *
   * @param forward the station that will be ahead of it after the merge
   * @param backward the station that will be behind it
   */
  public record Pairing(OptionalLong forward, OptionalLong backward, boolean acknowledged) {
    public static final Pairing NONE =
        new Pairing(OptionalLong.empty(), OptionalLong.empty(), false);
  }

  /**
   * The sender's part in the scenario.
   *
   * @param distanceInZone metres driven in the competition zone
   * @param counter its turn at an intersection
   */
  public record Scenario(int platoon, double distanceInZone, Intention intention, int counter) {}

  /**
   * The signals that start and end a heat.
   *
   * @param startPlatoon 0 starts platoon A, 1 platoon B
   */
  public record Heat(
      Optional<Boolean> participantsReady, OptionalInt startPlatoon, boolean ended) {}

  public Iclcm {
    merge = Set.copyOf(merge);
  }

  public boolean safeToMerge() {
    return merge.contains(Merge.SAFE_TO_MERGE);
  }

  @Override
  public Motion motion() {
    return Motion.UNKNOWN;
  }
}

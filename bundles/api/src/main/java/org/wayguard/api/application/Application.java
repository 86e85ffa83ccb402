package org.wayguard.api.application;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.vehicle.EgoState;

/**
 * Register this as a service to act on judged messages. Unlike a stage it has state of its own, so
 * the station starts an instance for each run, live or replayed, and swaps it by a handover.
 */
@ConsumerType
public interface Application {
  /** What an instance may use. */
  @ProviderType
  interface Context extends Instances {
    /** The instance of another application that has this type. Ask on each use. */
    @Override
    <T> Optional<T> find(Class<T> type);

    /** Present only where the instance decides in a running station or a closed-loop simulation. */
    default Optional<Rig> rig() {
      return Optional.empty();
    }

    /**
     * Present only where the instance decides in a running station; elsewhere it must touch nothing
     * but its {@link #rig}.
     */
    Optional<Home> home();
  }

  /**
   * One run of an application. It is called on the deciding thread alone and must never block. It
   * takes its time from what it is shown, so that a replay gives the same bulletins.
   */
  @ConsumerType
  interface Instance {
    /** Follows each judgement of another station's frame. */
    default List<Bulletin> judged(Judgement judgement) {
      return List.of();
    }

    /** Follows each new state of the receiver. */
    default List<Bulletin> located(EgoState ego) {
      return List.of();
    }

    /** Values for {@code wayguard status}, as in {@link Fields}. */
    default Map<String, Object> status(Instant now) {
      return Map.of();
    }

    /** Why it cannot be swapped at this moment, if it cannot. */
    default Optional<String> refusesSwap() {
      return Optional.empty();
    }

    /** A snapshot of its state. The instance may go on running afterwards. */
    default Optional<Handover> handOver() {
      return Optional.empty();
    }

    default void stop() {}
  }

  /** The same in every version; its key in the status. */
  String name();

  /** Lower is shown a message first. The local map has 100. */
  default int order() {
    return 1000;
  }

  /** The columns of each stream that it publishes. */
  default Map<String, List<String>> streams() {
    return Map.of();
  }

  Instance start(Context context, Optional<Handover> predecessor);
}

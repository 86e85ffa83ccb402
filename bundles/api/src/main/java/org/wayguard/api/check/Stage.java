package org.wayguard.api.check;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One step of verification. Register it as a service, and the station calls it for each CAM and
 * DENM.
 *
 * <p>A stage is a pure function: it keeps nothing about senders in its own fields, reads no clock,
 * and never blocks. That is what lets the station swap it, run it in the shadow, and judge a
 * message again. Stages run by {@link #order} until one finds the message erroneous; then only that
 * stage's next state is kept, so a rejected message trains no filter.
 */
@ConsumerType
public interface Stage {
  /**
   * The key of its state and its name in settings, such as {@code kalman}; the same in every
   * version.
   */
  String name();

  /**
   * Its default place; lower runs first. The threshold checks have 100, the Kalman stage 300, and
   * the setting {@code station.stageOrder} overrides it.
   */
  default int order() {
    return 1000;
  }

  /**
   * The layout of its state. The station rebuilds a state of another version by showing the stage
   * the sender's history, without neighbours and without an ego state.
   */
  default int stateVersion() {
    return 1;
  }

  /**
   * Judges one message.
   *
   * @param state what this stage last remembered about the sender
   */
  Finding judge(Observation observation, Optional<StageState> state, Situation situation);
}

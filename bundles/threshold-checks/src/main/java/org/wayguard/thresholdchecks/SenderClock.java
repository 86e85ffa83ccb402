package org.wayguard.thresholdchecks;

import java.util.Optional;
import org.wayguard.api.check.StageState;

/**
 * What is known of a sender's clock: the state of the threshold checks.
 *
 * @param accepted the offset of its timely messages
 * @param rival the offset of the untimely ones since then, which a clock that stepped would show
 */
record SenderClock(Optional<Offset> accepted, Optional<Offset> rival) {
  static final SenderClock UNKNOWN = new SenderClock(Optional.empty(), Optional.empty());

  /** Each offset is a flag for its presence and its three numbers. */
  private static final int STRIDE = 4;

  static SenderClock accepting(Offset offset) {
    return new SenderClock(Optional.of(offset), Optional.empty());
  }

  static SenderClock of(StageState state) {
    return new SenderClock(read(state, 0), read(state, STRIDE));
  }

  StageState toState() {
    double[] numbers = new double[2 * STRIDE];
    accepted.ifPresent(offset -> write(offset, numbers, 0));
    rival.ifPresent(offset -> write(offset, numbers, STRIDE));
    return StageState.of(numbers);
  }

  private static Optional<Offset> read(StageState state, int at) {
    return state.get(at) == 0
        ? Optional.empty()
        : Optional.of(new Offset(state.get(at + 1), state.get(at + 2), state.get(at + 3)));
  }

  private static void write(Offset offset, double[] numbers, int at) {
    numbers[at] = 1;
    numbers[at + 1] = offset.seconds();
    numbers[at + 2] = offset.since();
    numbers[at + 3] = offset.last();
  }
}

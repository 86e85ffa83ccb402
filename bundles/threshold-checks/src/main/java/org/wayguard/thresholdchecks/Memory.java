package org.wayguard.thresholdchecks;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.StageState;

/**
 * What the threshold checks remember about a sender, beside the station's history.
 *
 * @param newest its newest timely CAM with a position
 */
record Memory(SenderClock clock, Optional<Newest> newest) {
  static final Memory EMPTY = new Memory(SenderClock.UNKNOWN, Optional.empty());

  // Where each part of the state begins: with 1 if it is present, and then its numbers.
  private static final int ACCEPTED = 0;
  private static final int RIVAL = 4;
  private static final int NEWEST = 8;
  private static final int SIZE = 11;

  /** The times of a CAM in Unix seconds, by its sender's clock and by ours. */
  record Newest(double stamp, double received) {
    static Optional<Newest> of(Observation cam) {
      OptionalDouble stamp = Stamps.of(cam);
      return stamp.isEmpty()
          ? Optional.empty()
          : Optional.of(new Newest(stamp.getAsDouble(), Stamps.received(cam)));
    }

    /** How many seconds before a later message it was heard. */
    double ago(Observation later) {
      return Stamps.received(later) - received;
    }
  }

  static Memory of(StageState state) {
    return new Memory(
        new SenderClock(offset(state, ACCEPTED), offset(state, RIVAL)),
        state.get(NEWEST) == 0
            ? Optional.empty()
            : Optional.of(new Newest(state.get(NEWEST + 1), state.get(NEWEST + 2))));
  }

  StageState toState() {
    double[] numbers = new double[SIZE];
    put(numbers, ACCEPTED, clock.accepted());
    put(numbers, RIVAL, clock.rival());
    if (newest.isPresent()) {
      numbers[NEWEST] = 1;
      numbers[NEWEST + 1] = newest.get().stamp();
      numbers[NEWEST + 2] = newest.get().received();
    }
    return StageState.of(numbers);
  }

  private static Optional<Offset> offset(StageState state, int at) {
    return state.get(at) == 0
        ? Optional.empty()
        : Optional.of(new Offset(state.get(at + 1), state.get(at + 2), state.get(at + 3)));
  }

  private static void put(double[] numbers, int at, Optional<Offset> offset) {
    if (offset.isPresent()) {
      numbers[at] = 1;
      numbers[at + 1] = offset.get().seconds();
      numbers[at + 2] = offset.get().since();
      numbers[at + 3] = offset.get().last();
    }
  }
}

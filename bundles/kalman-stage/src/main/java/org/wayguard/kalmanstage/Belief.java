package org.wayguard.kalmanstage;

import java.nio.DoubleBuffer;
import java.util.Optional;
import org.wayguard.api.check.StageState;
import org.wayguard.api.geo.Displacement;

/**
 * What the stage remembers about a sender.
 *
 * @param believed the filter as of the last accepted claim
 * @param doubt present from a deviation until it has faded
 */
record Belief(Filter believed, Optional<Doubt> doubt) {

  /**
   * The story that a sender has told since it deviated.
   *
   * @param follower a second filter that goes wherever the claims go, and vouches for none of them
   * @param offset the sum of the moves that the sender's own velocities do not account for
   * @param remaining seconds of consistent driving until the doubt has faded
   * @param deviations how many claims have deviated since the doubt arose
   */
  record Doubt(Filter follower, Displacement offset, double remaining, int deviations) {}

  static Belief in(Filter filter) {
    return new Belief(filter, Optional.empty());
  }

  /** The filter that has seen the sender's last claim. */
  Filter latest() {
    return doubt.map(Doubt::follower).orElse(believed);
  }

  static Belief of(StageState state) {
    DoubleBuffer in = DoubleBuffer.wrap(state.toArray());
    Filter believed = Filter.read(in);
    if (!in.hasRemaining()) {
      return in(believed);
    }
    return new Belief(
        believed,
        Optional.of(
            new Doubt(
                Filter.read(in), new Displacement(in.get(), in.get()), in.get(), (int) in.get())));
  }

  StageState toState() {
    DoubleBuffer out = DoubleBuffer.allocate(doubt.isPresent() ? 2 * Filter.SIZE + 4 : Filter.SIZE);
    believed.write(out);
    doubt.ifPresent(
        it -> {
          it.follower().write(out);
          out.put(it.offset().east())
              .put(it.offset().north())
              .put(it.remaining())
              .put(it.deviations());
        });
    return StageState.of(out.array());
  }
}

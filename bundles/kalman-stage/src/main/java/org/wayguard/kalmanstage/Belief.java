package org.wayguard.kalmanstage;

import java.nio.DoubleBuffer;
import java.util.Optional;
import org.wayguard.api.geo.Displacement;

/**
 * Where the stage takes a sender to be.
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

  /** This belief with another {@link #latest} filter. */
  Belief withLatest(Filter filter) {
    return new Belief(
        doubt.isEmpty() ? filter : believed,
        doubt.map(it -> new Doubt(filter, it.offset(), it.remaining(), it.deviations())));
  }

  static Belief read(DoubleBuffer in) {
    Filter believed = Filter.read(in);
    if (in.get() == 0) {
      return in(believed);
    }
    return new Belief(
        believed,
        Optional.of(
            new Doubt(
                Filter.read(in), new Displacement(in.get(), in.get()), in.get(), (int) in.get())));
  }

  /** How many numbers {@link #write} takes. */
  int size() {
    return Filter.SIZE + 1 + (doubt.isPresent() ? Filter.SIZE + 4 : 0);
  }

  void write(DoubleBuffer out) {
    believed.write(out);
    out.put(doubt.isPresent() ? 1 : 0);
    doubt.ifPresent(
        it -> {
          it.follower().write(out);
          out.put(it.offset().east())
              .put(it.offset().north())
              .put(it.remaining())
              .put(it.deviations());
        });
  }
}

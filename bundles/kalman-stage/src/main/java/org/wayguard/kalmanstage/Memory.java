package org.wayguard.kalmanstage;

import java.nio.DoubleBuffer;
import java.util.Optional;
import org.wayguard.api.check.StageState;

/**
 * What the stage remembers about a sender.
 *
 * @param previous the latest filter as it was before its last step, so that this can be taken back
 * @param spent metres of the manoeuvre allowance that are used up
 * @param halt present while the sender keeps to a stop that it cannot have made
 */
record Memory(Belief belief, Optional<Filter> previous, double spent, Optional<Halt> halt) {
  static Memory startingAt(Claim claim) {
    return new Memory(Belief.in(Filter.startingAt(claim)), Optional.empty(), 0, Optional.empty());
  }

  Memory with(Halt found) {
    return new Memory(belief, previous, spent, Optional.of(found));
  }

  static Memory of(StageState state) {
    DoubleBuffer in = DoubleBuffer.wrap(state.toArray());
    return new Memory(
        Belief.read(in),
        in.get() == 0 ? Optional.empty() : Optional.of(Filter.read(in)),
        in.get(),
        in.hasRemaining() ? Optional.of(Halt.read(in)) : Optional.empty());
  }

  StageState toState() {
    DoubleBuffer out =
        DoubleBuffer.allocate(
            belief.size()
                + 2
                + (previous.isPresent() ? Filter.SIZE : 0)
                + (halt.isPresent() ? Halt.SIZE : 0));
    belief.write(out);
    out.put(previous.isPresent() ? 1 : 0);
    previous.ifPresent(filter -> filter.write(out));
    out.put(spent);
    halt.ifPresent(it -> it.write(out));
    return StageState.of(out.array());
  }
}

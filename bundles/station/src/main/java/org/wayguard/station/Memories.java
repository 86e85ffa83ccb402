package org.wayguard.station;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.StageState;

/** Each stage's state for one sender. A stage that is not among them has yet to see the history. */
final class Memories {
  /** Whose a state is, and the version of its layout. */
  record Layout(String stage, int version) {}

  static final Memories NONE = new Memories(new Layout[0], new StageState[0]);

  private final Layout[] layouts;
  private final @Nullable StageState[] states;

  private Memories(Layout[] layouts, @Nullable StageState[] states) {
    this.layouts = layouts;
    this.states = states;
  }

  /**
   * The states that these stages can read, in their order: this very object unless the line of
   * stages has changed.
   *
   * @param rebuild gives the state of a stage that has none here
   */
  Memories forStages(List<StagePart> stages, Function<StagePart, Optional<StageState>> rebuild) {
    if (suits(stages)) {
      return this;
    }
    @Nullable StageState[] found = new StageState[stages.size()];
    for (int i = 0; i < found.length; i++) {
      int place = Arrays.asList(layouts).indexOf(stages.get(i).layout());
      found[i] = place >= 0 ? states[place] : rebuild.apply(stages.get(i)).orElse(null);
    }
    return new Memories(stages.stream().map(StagePart::layout).toArray(Layout[]::new), found);
  }

  Optional<StageState> get(int place) {
    return Optional.ofNullable(states[place]);
  }

  /** A copy in which one stage has another state. */
  Memories with(int place, StageState state) {
    @Nullable StageState[] next = Arrays.copyOf(states, states.length);
    next[place] = state;
    return new Memories(layouts, next);
  }

  @SuppressWarnings(
      "ReferenceEquality") // A stage has one layout object; equal ones are found later.
  private boolean suits(List<StagePart> stages) {
    boolean same = layouts.length == stages.size();
    for (int i = 0; same && i < layouts.length; i++) {
      same = layouts[i] == stages.get(i).layout();
    }
    return same;
  }
}

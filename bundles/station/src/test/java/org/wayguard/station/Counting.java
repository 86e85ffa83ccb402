package org.wayguard.station;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.data.Fields;
import org.wayguard.api.station.Judgement;

/** An application that publishes how many judgements it and its predecessors have seen. */
record Counting(String label, long failsAt, Optional<String> refusal) implements Application {
  static Counting sound(String label) {
    return new Counting(label, -1, Optional.empty());
  }

  @Override
  public String name() {
    return "counting";
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    AtomicLong count = new AtomicLong(predecessor.map(state -> (Long) state.state()).orElse(0L));
    return new Instance() {
      @Override
      public List<Bulletin> judged(Judgement judgement) {
        if (judgement.sequence() == failsAt) {
          throw new IllegalStateException("broken");
        }
        return List.of(new Bulletin("count", Fields.of(label, count.incrementAndGet())));
      }

      @Override
      public Optional<String> refusesSwap() {
        return refusal;
      }

      @Override
      public Optional<Handover> handOver() {
        return Optional.of(new Handover(1, count.get()));
      }
    };
  }
}

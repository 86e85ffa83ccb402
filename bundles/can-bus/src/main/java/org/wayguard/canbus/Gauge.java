package org.wayguard.canbus;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.BadInputException;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.mapping.Quantity;
import org.wayguard.dbc.mapping.Term;

/**
 * The mean of some signals. It is absent unless all are fresh, so that it cannot jump between
 * subsets.
 */
final class Gauge {
  private record Sample(double value, long nanos) {}

  /** The latest value of one signal. */
  static final class Input {
    private volatile Optional<Sample> latest = Optional.empty();

    Input(String text, Quantity quantity, Network network) throws BadInputException {
      DbcMessage message = network.message(Term.messageOf(text));
      Term term = Term.parse(text, message, quantity);
      network.listen(
          message,
          (data, nanos) -> {
            OptionalDouble value = term.read(data);
            if (value.isPresent()) {
              latest = Optional.of(new Sample(value.getAsDouble(), nanos));
            } else if (term.isIn(data)) {
              latest = Optional.empty();
            }
          });
    }
  }

  private final List<Input> inputs;

  Gauge(List<Input> inputs) {
    this.inputs = inputs;
  }

  /** From what has come at or after a monotonic time. */
  OptionalDouble since(long nanos) {
    double sum = 0;
    for (Input input : inputs) {
      Optional<Sample> sample = input.latest;
      if (sample.isEmpty() || sample.get().nanos() - nanos < 0) {
        return OptionalDouble.empty();
      }
      sum += sample.get().value();
    }
    return inputs.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sum / inputs.size());
  }
}

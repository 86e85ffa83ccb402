package org.wayguard.gnss;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads what one connection says, line by line. */
interface Protocol {
  /** The newest fix, if the line bears on it. One instant may be given again, with more values. */
  Optional<Fix> read(String line);

  static Protocol nmea(Consumer<String> faults) {
    Sentences sentences = new Sentences(faults);
    Epochs epochs = new Epochs();
    return line -> {
      List<Sentence> found = sentences.in(line);
      found.forEach(epochs::add);
      // Only a position can renew a fix that has no time to be told apart by.
      boolean placed = found.stream().anyMatch(sentence -> sentence.kind().givesPosition());
      return found.isEmpty()
          ? Optional.empty()
          : Optional.of(epochs.current()).filter(fix -> placed || fix.timeOfDay().isPresent());
    };
  }
}

package org.wayguard.faultmonitor.live;

import java.util.Optional;
import org.wayguard.tables.Values;

/** A fault that repeats: logged once, and again when it has healed. Any thread may call it. */
final class Complaint {
  private static final System.Logger LOG = System.getLogger(Complaint.class.getName());

  private Optional<String> text = Optional.empty();

  synchronized void raise(Exception cause) {
    String problem = Values.printable(String.valueOf(cause.getMessage()));
    if (text.isEmpty()) {
      LOG.log(System.Logger.Level.WARNING, () -> "the fault monitor cannot work: " + problem);
    }
    text = Optional.of(problem);
  }

  synchronized void withdraw() {
    text.ifPresent(
        problem ->
            LOG.log(System.Logger.Level.INFO, () -> "the fault monitor is past: " + problem));
    text = Optional.empty();
  }

  synchronized Optional<String> text() {
    return text;
  }
}

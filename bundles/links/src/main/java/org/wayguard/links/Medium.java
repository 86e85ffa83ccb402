package org.wayguard.links;

import java.util.List;
import java.util.Optional;

/** One kind of link, with the links that its settings ask for. */
public abstract class Medium {
  private List<Use> uses = List.of();
  private Optional<Links> links = Optional.empty();

  Medium() {}

  final synchronized void ask(List<Use> wanted) {
    uses = wanted;
    links.ifPresent(running -> running.configure(getClass().getSimpleName(), wanted));
  }

  /** Passes on what is asked for, now and whenever it changes, until this is given nothing. */
  final synchronized void serve(Optional<Links> running) {
    links = running;
    ask(uses);
  }
}

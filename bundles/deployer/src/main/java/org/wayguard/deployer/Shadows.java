package org.wayguard.deployer;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.deployer.JournalEntry.Event;
import org.wayguard.deployer.JournalEntry.Subject;

/**
 * The bundles that run in the shadow, one for each symbolic name. Only the deployer's turn uses it.
 */
final class Shadows {
  /** Each shadow judges all traffic again, on a thread of its own. */
  private static final int MAX = 4;

  private final Switchboard switchboard;
  private final Installer installer;
  private final Shelf shelf;
  private final Journal journal;
  private final Map<String, Bundle> running = new HashMap<>();

  Shadows(Switchboard switchboard, Installer installer, Shelf shelf, Journal journal) {
    this.switchboard = switchboard;
    this.installer = installer;
    this.shelf = shelf;
    this.journal = journal;
  }

  /** Starts a shadow run, in place of any other of the same bundle. */
  Bundle start(Shelf.Checked jar) throws BadInputException, IOException {
    String name = jar.jar().name();
    if (running.size() >= MAX && !has(name)) {
      throw new BadInputException(
          MAX + " bundles run in the shadow already; end one with 'wayguard bundle dismiss'");
    }
    Bundle candidate = shelf.standBy(jar);
    try {
      switchboard.shadow(candidate.getBundleId());
    } catch (BadInputException | RuntimeException e) {
      installer.reject(candidate);
      throw e;
    }
    Optional.ofNullable(running.put(name, candidate)).ifPresent(this::end);
    return candidate;
  }

  /** Ends a shadow run, and gives its score. */
  String end(Bundle candidate) {
    String score = score(candidate);
    release(candidate);
    journal.record(Event.DISMISSED, Subject.of(candidate), "after " + score);
    installer.reject(candidate);
    return score;
  }

  /** Forgets a shadow, and leaves its bundle running. */
  void release(Bundle candidate) {
    running.remove(candidate.getSymbolicName(), candidate);
  }

  String score(Bundle candidate) {
    return switchboard
        .report(candidate.getBundleId())
        .map(Inventory::score)
        .orElse("it had stopped");
  }

  boolean has(String name) {
    return running.containsKey(name);
  }

  Bundle named(String typed) throws BadInputException {
    return TypedName.among(running.keySet(), typed)
        .map(running::get)
        .orElseThrow(
            () ->
                new BadInputException(
                    "no such bundle runs in the shadow; see 'wayguard bundle list'"));
  }

  /** The stored jars that they run from. */
  List<String> sources() {
    return running.values().stream().map(Installer::sourceOf).toList();
  }
}

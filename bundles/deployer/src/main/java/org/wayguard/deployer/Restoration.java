package org.wayguard.deployer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.wayguard.api.data.BadInputException;
import org.wayguard.deployer.JournalEntry.Event;
import org.wayguard.deployer.JournalEntry.Subject;

/**
 * Goes back to stored versions: to those that decided before a restart, and in a rollback by hand.
 */
final class Restoration {
  private final Ledger ledger;
  private final Shelf shelf;
  private final Installer installer;
  private final Succession succession;
  private final Journal journal;
  private final RefusedJars refused;

  Restoration(
      Ledger ledger,
      Shelf shelf,
      Installer installer,
      Succession succession,
      Journal journal,
      RefusedJars refused) {
    this.ledger = ledger;
    this.shelf = shelf;
    this.installer = installer;
    this.succession = succession;
    this.journal = journal;
    this.refused = refused;
  }

  /** Puts in force what the ledger says, or else the latest release before it that still works. */
  void restore() throws IOException {
    for (String name : ledger.names()) {
      Version distributed = shelf.distributed(name).orElse(Version.emptyVersion);
      for (Release release : ledger.history(name)) {
        if (release.version().compareTo(distributed) < 0) {
          giveUp(release, "the distribution now has the newer version " + distributed);
        }
      }
      restoreProven(name);
      for (Release release : ledger.history(name)) {
        if (release.probation()) {
          resume(release);
        }
      }
    }
  }

  /** Steps back from a release that has a predecessor, and gives the seconds of the pause. */
  double stepBack(String name) throws BadInputException, IOException {
    List<Release> history = ledger.history(name);
    List<Release> earlier = history.subList(0, history.size() - 1);
    Optional<Bundle> standingBy = succession.predecessor(name);
    if (standingBy.isPresent()) {
      return succession.reinstate(standingBy.get(), earlier);
    }
    Bundle previous =
        earlier.isEmpty()
            ? shelf.standByDistributed(name)
            : standBy(earlier.get(earlier.size() - 1));
    try {
      return succession.reinstate(previous, earlier);
    } catch (BadInputException | IOException | RuntimeException e) {
      installer.reject(previous);
      throw e;
    }
  }

  /** A release that no longer works must not bar the way to those before it. */
  private Bundle standBy(Release previous) throws BadInputException {
    try {
      return shelf.standBy(previous);
    } catch (BadInputException e) {
      giveUp(previous, String.valueOf(e.getMessage()));
      throw new BadInputException(
          Subject.of(previous)
              + " cannot come back: "
              + e.getMessage()
              + "; roll back again to go past it",
          e);
    }
  }

  private void restoreProven(String name) throws IOException {
    List<Release> proven = ledger.history(name).stream().filter(one -> !one.probation()).toList();
    if (!proven.isEmpty() && !resume(proven.get(proven.size() - 1))) {
      restoreProven(name);
    }
  }

  private boolean resume(Release release) throws IOException {
    Optional<Bundle> installed = Optional.empty();
    try {
      Bundle bundle = shelf.standBy(release);
      installed = Optional.of(bundle);
      if (release.probation()) {
        succession.prepare(bundle);
        succession.tryOut(bundle, ledger.history(release.name()));
      } else {
        succession.reinstate(bundle, ledger.history(release.name()));
      }
      return true;
    } catch (BadInputException e) {
      installed.ifPresent(installer::reject);
      giveUp(release, String.valueOf(e.getMessage()));
      return false;
    }
  }

  private void giveUp(Release release, String reason) {
    Subject subject = Subject.of(release);
    Path jar = ledger.jar(release.digest());
    Optional<Path> kept =
        Files.exists(jar)
            ? refused.copy(jar, release.name() + "-" + subject.source() + ".jar", reason)
            : Optional.empty();
    List<Release> history = new ArrayList<>(ledger.history(release.name()));
    history.remove(history.lastIndexOf(release));
    ledger.concede(release.name(), history);
    journal.record(
        Event.FALLBACK,
        subject,
        "it is given up: " + reason + kept.map(file -> "; its jar is now " + file).orElse(""));
  }
}

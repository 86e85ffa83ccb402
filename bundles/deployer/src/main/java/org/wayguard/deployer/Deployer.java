package org.wayguard.deployer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;
import org.wayguard.deployer.JournalEntry.Event;
import org.wayguard.deployer.JournalEntry.Subject;

/** Changes the code of a running station, one operation at a time, and journals each. */
public final class Deployer {

  private static final int STOP_SECONDS = 5;

  private interface Operation {
    Outcome run() throws BadInputException, IOException;
  }

  private final Switchboard switchboard;
  private final Installer installer;
  private final Journal journal;
  private final Ledger ledger;
  private final Shelf shelf;
  private final Succession succession;
  private final Restoration restoration;
  private final Shadows shadows;
  private final ReentrantLock turn = new ReentrantLock(true);
  private volatile boolean stopped;

  /** Reads the home's ledger; {@code scratch} is a folder that lasts as long as the process. */
  Deployer(
      Home home,
      Path scratch,
      Switchboard switchboard,
      Installer installer,
      Clock clock,
      Supplier<DeployerSettings> settings)
      throws BadInputException, IOException {
    this.switchboard = switchboard;
    this.installer = installer;
    journal = new Journal(home.folder(), clock);
    journal.note(Event.START, Optional.empty(), "station " + home.id());
    ledger =
        Ledger.open(
            home.folder(), damage -> journal.record(Event.FALLBACK, Optional.empty(), damage));
    // The home names its own trust folder only if that held something at the start.
    List<Path> trust =
        Stream.concat(home.trust().stream(), Stream.of(home.folder().resolve("trust")))
            .distinct()
            .toList();
    shelf = new Shelf(ledger, installer, () -> TrustedSigners.read(trust, clock.now()), scratch);
    shadows = new Shadows(switchboard, installer, shelf, journal);
    succession = new Succession(switchboard, installer, ledger, journal, clock, settings);
    restoration =
        new Restoration(
            ledger, shelf, installer, succession, journal, new RefusedJars(home.folder()));
  }

  Journal journal() {
    return journal;
  }

  /** Never waits for an operation. */
  Inventory inventory() {
    return new Inventory(switchboard, installer, succession);
  }

  /** Brings back what decided when the station last ran. It comes before any other operation. */
  void restore() throws IOException {
    restoration.restore();
    ledger.sweep(List.of());
    for (Bundle bundle : installer.bundles()) {
      if (installer.deciding(bundle.getSymbolicName()).equals(Optional.of(bundle))) {
        journal.note(
            Event.RUNNING,
            Optional.of(Subject.of(bundle)),
            succession.remainder(bundle).map(left -> "on probation again").orElse(""));
      }
    }
    journal.flush();
  }

  /** Swaps a jar in; {@code label} is what the user calls it. */
  Outcome swap(Path file, String label) throws BadInputException, IOException {
    return perform(
        label,
        () -> {
          Shelf.Checked jar = requireNoOlder(shelf.admit(file));
          Bundle candidate = shelf.standBy(jar);
          double pause;
          try {
            pause = tryOut(candidate, jar);
          } catch (BadInputException | IOException | RuntimeException e) {
            installer.reject(candidate);
            throw e;
          }
          return swapped(candidate, pause, "from " + label + ", signed by " + jar.signer());
        });
  }

  /** Starts a shadow run, in place of any other of the same bundle. */
  Outcome shadow(Path file) throws BadInputException, IOException {
    return perform(
        file.toString(),
        () -> {
          Shelf.Checked jar = requireNoOlder(shelf.admit(file));
          Bundle candidate = shadows.start(jar);
          journal.record(
              Event.SHADOW, Subject.of(candidate), "from " + file + ", signed by " + jar.signer());
          return new Outcome(
              Subject.of(candidate), "shadow", OptionalDouble.empty(), "runs in the shadow");
        });
  }

  /** Lets a shadow decide. If that is refused, its shadow run goes on. */
  Outcome promote(String typed) throws BadInputException, IOException {
    return perform(
        "promote " + typed,
        () -> {
          Bundle candidate = shadows.named(typed);
          String score = shadows.score(candidate);
          double pause =
              tryOut(candidate, requireNoOlder(shelf.check(Installer.sourceOf(candidate))));
          shadows.release(candidate);
          return swapped(candidate, pause, "promoted after " + score);
        });
  }

  Outcome dismiss(String typed) throws BadInputException, IOException {
    return perform(
        "dismiss " + typed,
        () -> {
          Bundle candidate = shadows.named(typed);
          Subject subject = Subject.of(candidate);

          return new Outcome(
              subject,
              "removed",
              OptionalDouble.empty(),
              "has left the shadow after " + shadows.end(candidate));
        });
  }

  /** Goes one version back. Before the first version of a bundle that was added, there was none. */
  Outcome rollback(String typed) throws BadInputException, IOException {
    return perform(
        "rollback " + typed,
        () -> {
          String name =
              swappedNamed(
                  typed, "the distribution's version decides, and there is none before it");
          List<Release> history = ledger.history(name);
          if (history.size() == 1
              && shelf.distributed(name).isEmpty()
              && succession.predecessor(name).isEmpty()) {
            return retire(name);
          }
          double pause = restoration.stepBack(name);
          Subject back = Subject.of(installer.deciding(name).orElseThrow());
          journal.record(
              Event.ROLLBACK,
              Subject.of(history.get(history.size() - 1)),
              "by hand; " + back + " decides again");
          return new Outcome(back, "deciding", OptionalDouble.of(pause), "decides again");
        });
  }

  /** Removes a bundle that was added, with all its versions. */
  Outcome remove(String typed) throws BadInputException, IOException {
    return perform(
        "remove " + typed,
        () -> {
          String refusal =
              "it belongs to the distribution; switch a stage off with the setting station.stagesOff";
          String name = swappedNamed(typed, refusal);
          if (shelf.distributed(name).isPresent()) {
            throw new BadInputException(refusal);
          }
          return retire(name);
        });
  }

  /** Whether the jar with this content is the one that decides for its bundle. */
  boolean decides(byte[] jar) {
    String digest = Ledger.digestOf(jar);
    return installer.bundles().stream()
        .anyMatch(
            bundle ->
                Installer.sourceOf(bundle).equals(digest)
                    && installer.deciding(bundle.getSymbolicName()).equals(Optional.of(bundle)));
  }

  /** Does what has fallen due, unless an operation is under way. */
  void tick() {
    journal.flush();
    if (turn.tryLock()) {
      try {
        ledger.catchUp();
        if (!stopped && succession.review()) {
          sweep();
        }
      } finally {
        turn.unlock();
      }
    }
  }

  /** Refuses further operations. One that outlasts a short wait fares as in a power cut. */
  void stop() {
    stopped = true;
    try {
      if (turn.tryLock(STOP_SECONDS, TimeUnit.SECONDS)) {
        try {
          succession.review();
        } finally {
          turn.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    journal.note(Event.STOP, Optional.empty(), "");
    journal.flush();
  }

  private Outcome perform(String label, Operation operation) throws BadInputException, IOException {
    turn.lock();
    try {
      if (stopped) {
        throw new IOException(label + ": the station is stopping");
      }
      succession.review();
      return operation.run();
    } catch (BadInputException e) {
      String refusal = label + ": " + e.getMessage();
      journal.record(Event.REFUSED, Optional.empty(), refusal);
      throw new BadInputException(refusal, e);
    } catch (IOException | RuntimeException e) {
      journal.record(Event.REFUSED, Optional.empty(), label + ": " + e);
      throw e;
    } finally {
      sweep();
      turn.unlock();
    }
  }

  private double tryOut(Bundle candidate, Shelf.Checked jar) throws BadInputException, IOException {
    succession.prepare(candidate);
    List<Release> history = new ArrayList<>(ledger.history(candidate.getSymbolicName()));
    history.add(jar.onProbation());
    return succession.tryOut(candidate, history);
  }

  private Outcome swapped(Bundle candidate, double pause, String origin) throws BadInputException {
    Subject subject = Subject.of(candidate);
    journal.record(Event.SWAP, subject, origin);
    Optional<String> failure = succession.failure(subject.name());
    succession.review();
    if (failure.isPresent()) {
      throw new BadInputException(
          subject + " " + failure.get() + " as soon as it decided, and was rolled back");
    }
    Optional<Succession.Remainder> probation = succession.remainder(candidate);
    return new Outcome(
        subject,
        probation.isPresent() ? "probation" : "deciding",
        OptionalDouble.of(pause),
        "decides" + probation.map(left -> ", on probation for " + left).orElse(""));
  }

  private Outcome retire(String name) throws BadInputException, IOException {
    Bundle added =
        installer
            .deciding(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "it has withdrawn its services; swap it in again, or restart the station"));
    Subject subject = Subject.of(added);
    succession.retire(added);
    journal.record(Event.REMOVED, subject, "by hand");
    return new Outcome(subject, "removed", OptionalDouble.empty(), "is removed");
  }

  private Shelf.Checked requireNoOlder(Shelf.Checked checked) throws BadInputException {
    BundleJar jar = checked.jar();
    Optional<Bundle> newer =
        installer
            .deciding(jar.name())
            .filter(bundle -> bundle.getVersion().compareTo(jar.version()) > 0);
    if (newer.isPresent()) {
      throw new BadInputException(
          jar
              + " is older than "
              + newer.get().getVersion()
              + ", which decides; only 'wayguard bundle rollback' goes back");
    }
    return checked;
  }

  /** The name of a bundle in the ledger, or the refusal of one that is installed but not in it. */
  private String swappedNamed(String typed, String refusal) throws BadInputException {
    Optional<String> name = TypedName.among(ledger.names(), typed);
    if (name.isPresent()) {
      return name.get();
    }
    Set<String> installed =
        installer.bundles().stream().map(Bundle::getSymbolicName).collect(Collectors.toSet());
    String other =
        TypedName.among(installed, typed)
            .orElseThrow(
                () -> new BadInputException("there is no such bundle; see 'wayguard bundle list'"));
    throw new BadInputException(
        shadows.has(other)
            ? "only its shadow run can be undone, by 'wayguard bundle dismiss'"
            : refusal);
  }

  private void sweep() {
    ledger.sweep(shadows.sources());
  }
}

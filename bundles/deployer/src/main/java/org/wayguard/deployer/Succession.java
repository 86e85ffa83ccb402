package org.wayguard.deployer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;
import org.wayguard.deployer.JournalEntry.Event;
import org.wayguard.deployer.JournalEntry.Subject;

/**
 * Hands the decision from one installation to another, and watches the probations. The ledger is
 * written before each switch, so that after a power cut it names a whole version, old or new. One
 * thread at a time may change anything.
 */
final class Succession {
  /**
   * A probation.
   *
   * @param since monotonic nanoseconds at its start
   * @param judged the station's count of frames then
   * @param failure what the bundle did, once the station has put its predecessor back
   */
  private record Trial(
      Bundle bundle,
      Optional<Bundle> predecessor,
      long since,
      long judged,
      AtomicReference<Optional<String>> failure) {}

  private interface Switch<T> {
    T make() throws BadInputException;
  }

  private final Switchboard switchboard;
  private final Installer installer;
  private final Ledger ledger;
  private final Journal journal;
  private final Clock clock;
  private final Supplier<DeployerSettings> settings;
  private final Map<String, Trial> trials = new ConcurrentHashMap<>();

  Succession(
      Switchboard switchboard,
      Installer installer,
      Ledger ledger,
      Journal journal,
      Clock clock,
      Supplier<DeployerSettings> settings) {
    this.switchboard = switchboard;
    this.installer = installer;
    this.ledger = ledger;
    this.journal = journal;
    this.clock = clock;
    this.settings = settings;
  }

  /** Rehearses a bundle that stands by, and ends the probation of the one that it is to replace. */
  void prepare(Bundle candidate) throws BadInputException {
    switchboard.rehearse(candidate.getBundleId());
    Trial earlier = trials.get(candidate.getSymbolicName());
    if (earlier != null) {
      conclude(earlier, "a further swap has ended its probation");
    }
  }

  /**
   * Lets a prepared bundle decide, on probation, and gives the seconds of the pause.
   *
   * @param history what the ledger is to say, with the bundle last
   */
  double tryOut(Bundle candidate, List<Release> history) throws BadInputException, IOException {
    String name = candidate.getSymbolicName();
    Optional<Bundle> predecessor = installer.deciding(name);
    AtomicReference<Optional<String>> failure = new AtomicReference<>(Optional.empty());
    double pause = committed(name, history, () -> decide(candidate, failure));
    trials.put(
        name,
        new Trial(candidate, predecessor, clock.monotonicNanos(), switchboard.judged(), failure));
    return pause;
  }

  /** Lets a bundle that has proved itself before decide again, and uninstalls the one that did. */
  double reinstate(Bundle proven, List<Release> history) throws BadInputException, IOException {
    String name = proven.getSymbolicName();
    Optional<Bundle> outgoing =
        Optional.ofNullable(trials.get(name)).map(Trial::bundle).or(() -> installer.deciding(name));
    switchboard.rehearse(proven.getBundleId());
    double pause =
        committed(
            name,
            history,
            () -> {
              AtomicReference<Optional<String>> failure = new AtomicReference<>(Optional.empty());
              double seconds = decide(proven, failure);
              if (!switchboard.confirm(proven.getBundleId())) {
                throw new BadInputException(
                    Subject.of(proven) + " " + requireNonNull(failure.get()).orElse("has stopped"));
              }
              return seconds;
            });
    trials.remove(name);
    outgoing.ifPresent(installer::reject);
    return pause;
  }

  /** Takes a bundle that was added out of the line, and out of the ledger. */
  void retire(Bundle added) throws BadInputException, IOException {
    String name = added.getSymbolicName();
    committed(
        name,
        List.of(),
        () -> {
          switchboard.retire(added.getBundleId());
          return true;
        });
    Set<Bundle> outgoing = new LinkedHashSet<>();
    Optional.ofNullable(trials.remove(name))
        .ifPresent(
            trial -> {
              trial.predecessor().ifPresent(outgoing::add);
              outgoing.add(trial.bundle());
            });
    outgoing.add(added);
    outgoing.forEach(installer::uninstall);
  }

  /** The version that stands by while its successor is on probation. */
  Optional<Bundle> predecessor(String name) {
    return Optional.ofNullable(trials.get(name)).flatMap(Trial::predecessor);
  }

  /** What a bundle on probation has done to be rolled back, before a review has cleared it away. */
  Optional<String> failure(String name) {
    return Optional.ofNullable(trials.get(name))
        .flatMap(trial -> requireNonNull(trial.failure().get()));
  }

  /** What remains of a probation. */
  record Remainder(double seconds, long frames) {
    @Override
    public String toString() {
      return "at least " + (long) Math.ceil(seconds) + " s and " + frames + " frames";
    }
  }

  /** Absent unless the bundle is on probation. Any thread may ask. */
  Optional<Remainder> remainder(Bundle bundle) {
    return Optional.ofNullable(trials.get(bundle.getSymbolicName()))
        .filter(trial -> trial.bundle().equals(bundle))
        .map(this::remainder);
  }

  /** Concludes the probations that have failed or been served, and says whether there were any. */
  boolean review() {
    boolean any = false;
    for (Trial trial : List.copyOf(trials.values())) {
      Remainder left = remainder(trial);
      if (requireNonNull(trial.failure().get()).isPresent()
          || (left.seconds() == 0 && left.frames() == 0)) {
        conclude(
            trial,
            "it has served its probation, over "
                + (switchboard.judged() - trial.judged())
                + " frames");
        any = true;
      }
    }
    return any;
  }

  private Remainder remainder(Trial trial) {
    DeployerSettings terms = settings.get();
    return new Remainder(
        Math.max(0, terms.probationTime() - (clock.monotonicNanos() - trial.since()) / 1e9),
        Math.max(0, terms.probationFrames() - (switchboard.judged() - trial.judged())));
  }

  private void conclude(Trial trial, String occasion) {
    String name = trial.bundle().getSymbolicName();
    List<Release> history = new ArrayList<>(ledger.history(name));
    Release tried = history.remove(history.size() - 1);
    if (switchboard.confirm(trial.bundle().getBundleId())) {
      history.add(tried.confirmed());
      ledger.concede(name, history);
      journal.record(Event.CONFIRMED, Subject.of(tried), occasion);
      trial.predecessor().ifPresent(installer::uninstall);
    } else {
      ledger.concede(name, history);
      journal.record(
          Event.ROLLBACK,
          Subject.of(tried),
          "it "
              + requireNonNull(trial.failure().get()).orElse("stopped")
              + " on probation; "
              + trial
                  .predecessor()
                  .map(back -> Subject.of(back) + " decides again")
                  .orElse("it has left the line"));
      installer.reject(trial.bundle());
    }
    trials.remove(name);
  }

  private double decide(Bundle bundle, AtomicReference<Optional<String>> failure)
      throws BadInputException {
    return switchboard.decide(
        bundle.getBundleId(),
        new Switchboard.Probation(
            settings.get().timeBudget(), what -> failure.set(Optional.of(what))));
  }

  private <T> T committed(String name, List<Release> history, Switch<T> change)
      throws BadInputException, IOException {
    List<Release> before = ledger.history(name);
    ledger.commit(name, history);
    try {
      return change.make();
    } catch (BadInputException | RuntimeException e) {
      ledger.concede(name, before);
      throw e;
    }
  }
}

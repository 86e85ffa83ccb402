package org.wayguard.api.swap;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/**
 * Says which installation of a bundle decides. Bundles go by the framework's ids. Without word from
 * here, the first of a symbolic name to register a swappable service decides.
 */
@ProviderType
public interface Switchboard {
  /**
   * The terms on which a new version starts to decide.
   *
   * @param timeBudget seconds that one call may last
   * @param onRollback is told what the version did, once its predecessor decides again. It must not
   *     block
   */
  record Probation(double timeBudget, Consumer<String> onRollback) {}

  /**
   * Keeps a bundle's services from deciding. Call it after installing the bundle and before
   * starting it.
   */
  void standBy(long bundle);

  /**
   * The simple names of the swappable services that a bundle has registered, such as {@code Stage}.
   */
  Set<String> services(long bundle);

  /** The installation of a symbolic name that decides. */
  OptionalLong deciding(String name);

  /**
   * Runs a bundle that stands by over the most recent traffic, off the deciding thread, so that its
   * classes are loaded and its caches warm when it takes over.
   *
   * @throws BadInputException if it threw or hung, or lacks a service that the pipeline needs of it
   */
  void rehearse(long bundle) throws BadInputException;

  /**
   * Makes a bundle that stands by decide, between two messages, and returns once it does. Its
   * predecessor then stands by. If it throws, hangs or loses a service before {@link #confirm}, the
   * predecessor is back at once and judges the message in hand; where there was none, it just
   * leaves.
   *
   * @return seconds for which no message could be judged
   * @throws BadInputException if an application refuses the swap just now; nothing has changed
   */
  double decide(long bundle, Probation probation) throws BadInputException;

  /** Ends a probation, and says whether the bundle still decides. Then its predecessor may go. */
  boolean confirm(long bundle);

  /**
   * Takes a deciding bundle that adds a stage or an application out of the line, between two
   * messages.
   */
  void retire(long bundle) throws BadInputException;

  /** Shows a bundle that stands by all traffic from now on, until it decides or stops. */
  void shadow(long bundle) throws BadInputException;

  /** Absent unless the bundle runs in the shadow. */
  Optional<ShadowReport> report(long bundle);

  /** How many frames the live station has judged, for measuring a probation. */
  long judged();
}

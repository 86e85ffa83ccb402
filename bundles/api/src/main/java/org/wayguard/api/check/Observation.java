package org.wayguard.api.check;

import java.time.Instant;
import java.util.Optional;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.time.ItsTime;

/**
 * A message as the stages see it.
 *
 * @param received by the receiver's clock
 * @param signed the generation time in its security header
 * @param fingerprint equal for two copies of one transmission, whatever their hop counts, and for
 *     two equal rows of a trace
 */
public record Observation(
    Sender sender,
    Instant received,
    Message message,
    Authentication authentication,
    Optional<Instant> signed,
    long fingerprint) {

  /** An unsigned message whose fingerprint is taken from its station, time and motion. */
  public static Observation unsigned(Instant received, Message message) {
    long fingerprint =
        message.time().map(ItsTime::micros).orElse(0L) * 1_000_003 + message.station();
    return new Observation(
        new Sender(Optional.empty(), message.station()),
        received,
        message,
        Authentication.UNSIGNED,
        Optional.empty(),
        fingerprint * 1_000_003 + message.motion().hashCode());
  }

  /** When the content held: by the sender's clock where it says, or else the time of reception. */
  public Instant time() {
    return message.time().orElse(received);
  }

  /** Whether the two have one fingerprint or were signed at one time, as any two copies do. */
  public boolean resembles(Observation other) {
    return fingerprint == other.fingerprint || (signed.isPresent() && signed.equals(other.signed));
  }
}

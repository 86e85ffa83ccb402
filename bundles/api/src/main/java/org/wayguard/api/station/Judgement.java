package org.wayguard.api.station;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.SignatureStatus;

/**
 * What became of one frame or trace row. Every one gets exactly one, in arrival order.
 *
 * @param sequence counts frames and rows from 1
 * @param verdict of the content; absent where there is nothing to judge
 * @param measures the stages' figures by name, such as {@link Finding#DEVIATION}
 * @param copy whether it only repeats an earlier message; see {@link Finding#copy}
 */
public record Judgement(
    long sequence,
    Arrival arrival,
    Reception reception,
    Authentication authentication,
    Optional<Verdict> verdict,
    List<Reason> reasons,
    Map<String, Double> measures,
    boolean copy) {

  public Judgement {
    reasons = List.copyOf(reasons);
    measures = Map.copyOf(measures);
  }

  /** The time of reception. */
  public Instant time() {
    return arrival.time();
  }

  public MessageType type() {
    return reception.type();
  }

  public Optional<Message> message() {
    return reception.message();
  }

  /** Whose track the message belongs to. */
  public Optional<Sender> sender() {
    boolean proven = authentication.signature() == SignatureStatus.VALID;
    return message()
        .map(
            content ->
                new Sender(proven ? authentication.signer() : Optional.empty(), content.station()));
  }
}

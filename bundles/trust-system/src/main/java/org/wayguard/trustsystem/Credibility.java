package org.wayguard.trustsystem;

import java.util.Optional;
import java.util.Set;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.station.Judgement;

/**
 * What a sender's verdicts and jumps say against it. Poor satellite reception excuses its
 * positions.
 */
final class Credibility {
  /** The reasons that an honest vehicle gets in a tunnel. */
  private static final Set<String> OF_POSITION =
      Set.of("deviation", "suspect", "inconsistent-motion", "overlap", "radar-unseen");

  /**
   * Seconds for which a sender that admits to poor reception is excused, until we get there too.
   */
  private static final double GRACE = 5;

  /** Seconds of good reception after which it is granted that again. */
  private static final double GRACE_RENEWAL = 30;

  /** Sending too often is a fault, but makes no report false. */
  private static final double TOO_FREQUENT = 0.25;

  /** The stages keep up their own suspicion, so a verdict need not last long. */
  private final Evidence verdicts = new Evidence(5);

  /** A jump must outlast the calm until the next. */
  private final Evidence jumps = new Evidence(15);

  private double poorSince = Scale.NEVER;
  private double poorUntil = Scale.NEVER;
  private boolean excused;

  /** Whether the stages' present suspicion began while the sender was excused. */
  private boolean pardoned;

  /** Decides whether the sender's positions are excused from now on. */
  void consider(double now, Motion motion, boolean egoBlind) {
    Optional<Double> error = motion.confidence().position().map(ErrorEllipse::semiMajor);
    boolean poor = motion.position().isEmpty() || error.orElse(0.0) > Ego.USELESS_ERROR;
    if (poor) {
      poorSince = now - poorUntil > GRACE_RENEWAL ? now : poorSince;
      poorUntil = now;
    }
    // One that vouches for its position is held to it, unless it has only just come out.
    boolean vouches = error.isPresent() && now - poorUntil > GRACE;
    excused = (egoBlind && !vouches) || now - poorSince <= GRACE;
  }

  boolean excused() {
    return excused;
  }

  /**
   * {@code radarMatched} says that the sender has a radar match, which tells a lost target from a
   * lie and counts already.
   */
  void judged(Judgement judgement, double seconds, boolean radarMatched) {
    double severity = 0;
    if (judgement.verdict().orElse(Verdict.NEUTRAL) == Verdict.ERRONEOUS) {
      pardoned |= excused;
      severity =
          judgement.reasons().stream()
              .mapToDouble(reason -> severity(reason.code(), radarMatched))
              .max()
              .orElse(1);
    } else {
      pardoned = false;
    }
    if (severity > 0 || !excused) {
      verdicts.weigh(severity, seconds);
    }
  }

  private double severity(String code, boolean radarMatched) {
    if ((excused && OF_POSITION.contains(code))
        || (pardoned && code.equals("suspect"))
        || (radarMatched && code.equals("radar-unseen"))) {
      return 0;
    }
    return code.equals("too-frequent") ? TOO_FREQUENT : 1;
  }

  void moved(boolean jumped, double seconds) {
    if (excused) {
      return;
    } else if (jumped) {
      jumps.strike();
    } else {
      jumps.weigh(0, seconds);
    }
  }

  /** The worse of the two, since a jump mostly gets a verdict too. */
  double factor() {
    return Math.min(verdicts.factor(), jumps.factor());
  }

  /** Whether its positions say little of where it is. */
  boolean misbehaves() {
    return factor() < 0.75;
  }

  Fields parts() {
    return Fields.of("verdicts", verdicts.factor()).and("steadiness", jumps.factor());
  }

  void transferEvidence(Tape tape) {
    verdicts.transfer(tape);
    jumps.transfer(tape);
  }

  void transfer(Tape tape) {
    transferEvidence(tape);
    poorSince = tape.pass(poorSince);
    poorUntil = tape.pass(poorUntil);
    excused = tape.pass(excused);
    pardoned = tape.pass(pardoned);
  }
}

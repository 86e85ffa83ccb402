package org.wayguard.thresholdchecks;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Track;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.time.Seconds;

/** Finds messages that are too old or dated ahead, by our clock or by their sender's own. */
final class Freshness {
  static final String STALE = "stale";
  static final String FROM_FUTURE = "from-future";

  /** TAI is 37 s ahead of UTC: no confusion about leap seconds explains more than this. */
  private static final double LEAP_CONFUSION = 40;

  /**
   * What a message's time says.
   *
   * @param fault why it is not timely
   * @param clock what is known of its sender's clock afterwards
   */
  record Result(Optional<Reason> fault, SenderClock clock) {}

  private final double maxAge;
  private final double maxDenmAge;
  private final double maxLead;
  private final double maxClockOffset;
  private final double clockSettling;

  Freshness(ThresholdSettings settings) {
    maxAge = settings.maxAge();
    maxDenmAge = settings.maxDenmAge();
    maxLead = settings.maxLead();
    maxClockOffset = settings.maxClockOffset();
    clockSettling = settings.clockSettling();
  }

  /** Whether a message was found too old or dated ahead. */
  static boolean untimely(Judged judged) {
    return judged.verdict() == Verdict.ERRONEOUS
        && (judged.because(STALE) || judged.because(FROM_FUTURE));
  }

  /** Whether a clock with this offset counts as right. */
  boolean onTime(double offset) {
    return offset >= -maxAge && offset <= maxLead;
  }

  Result judge(Observation observation, double stamp, SenderClock clock, Situation situation) {
    double now = Stamps.received(observation);
    double sample = stamp - now;
    double life = life(observation, stamp);
    boolean event = observation.message() instanceof Denm;
    Offset own = clock.accepted().filter(it -> forgiven(it.seconds(), situation)).orElse(null);

    if (own != null
        && sample >= own.seconds() - life
        && sample <= own.seconds() + lead(observation, own)) {
      // Anyone may forward a DENM, so a late one says nothing about its sender's clock.
      return sample < own.seconds() - maxAge
          ? new Result(Optional.empty(), clock)
          : timely(own.following(event ? Math.max(sample, own.seconds()) : sample, now));
    }
    if (onTime(sample) && sample >= -life) {
      // The same holds for one that is on time only because it is as late as that clock is ahead.
      return (event && own != null && sample < own.seconds())
          ? new Result(Optional.empty(), clock)
          : timely(Offset.first(sample, now));
    }
    boolean repeatable = event && observation.signed().isEmpty();
    // Unsigned CAMs show an offset only within their period, and so nothing of another era.
    boolean otherEra =
        repeatable && own != null && !onTime(own.seconds()) && Math.abs(sample) > Stamps.DAY;
    if ((clock.accepted().isEmpty() || otherEra) && forgiven(sample, situation)) {
      return repeatable ? new Result(Optional.empty(), clock) : timely(Offset.first(sample, now));
    }
    if (sample >= -life && sample <= maxLead && (own == null || own.seconds() <= maxLead)) {
      return new Result(Optional.empty(), clock);
    }

    Offset rival =
        clock
            .rival()
            .filter(it -> Math.abs(sample - it.seconds()) <= maxLead + Offset.JITTER)
            .map(it -> it.following(sample, now))
            .orElseGet(() -> Offset.first(sample, now));
    if (!repeatable && replaces(rival, own) && forgiven(rival.seconds(), situation)) {
      return timely(Offset.first(sample, now));
    }
    return new Result(
        Optional.of(fault(observation, sample, life, own, rival, situation)),
        new SenderClock(clock.accepted(), Optional.of(rival)));
  }

  private static Result timely(Offset offset) {
    return new Result(Optional.empty(), SenderClock.accepting(offset));
  }

  /** For how many seconds after its stamp a message is fresh. */
  private double life(Observation observation, double stamp) {
    if (!(observation.message() instanceof Denm denm)) {
      return maxAge;
    }
    // The last repetition of an event may be as long under way as a CAM.
    double valid = Seconds.sinceEpoch(denm.expiry()) - stamp + maxAge;
    return observation.signed().isPresent() ? Math.min(valid, maxDenmAge) : valid;
  }

  /**
   * How far a message may be ahead of its sender's offset. That may rest on messages that were
   * late, until it is steady; and a DENM is dated when sent, but a CAM when its position held.
   */
  private double lead(Observation observation, Offset own) {
    boolean exact = onTime(own.seconds()) || (own.steady() && observation.message() instanceof Cam);
    return maxLead + (exact ? Offset.JITTER : maxAge);
  }

  /** Whether the sender's clock has stepped to {@code rival}. */
  private boolean replaces(Offset rival, @Nullable Offset own) {
    if (own != null && own.duration() == 0 && Math.abs(rival.seconds()) < Math.abs(own.seconds())) {
      return true; // One message is no evidence against another that is nearer to our time.
    }
    // No replay can step a clock forward, so that needs no long wait.
    return (own != null && rival.seconds() > own.seconds())
        ? rival.steady()
        : rival.duration() >= clockSettling;
  }

  /** Whether a sender may be judged against this offset of its own. */
  private boolean forgiven(double offset, Situation situation) {
    if (situation.clockTrusted()) {
      return maxClockOffset > 0 && Math.abs(offset) <= maxClockOffset;
    }
    return Math.abs(offset) <= LEAP_CONFUSION
        || situation.neighbours().stream().noneMatch(other -> refutes(other, offset));
  }

  /** Whether another sender proves our clock right against one that is off by {@code offset}. */
  private boolean refutes(Track other, double offset) {
    if (other.history().isEmpty()) {
      return false;
    }
    Observation latest = other.history().get(other.history().size() - 1).observation();
    OptionalDouble stamp = Stamps.of(latest);
    if (stamp.isEmpty()) {
      return false;
    }
    double theirs = stamp.getAsDouble() - Stamps.received(latest);
    // An unsigned CAM tells the time only within its period, and may share the suspect's clock.
    return onTime(theirs)
        && (latest.signed().isPresent()
            || latest.message() instanceof Denm
            || Math.abs(Math.IEEEremainder(offset - theirs, Stamps.CAM_PERIOD)) > maxAge);
  }

  private Reason fault(
      Observation observation,
      double sample,
      double life,
      @Nullable Offset own,
      Offset rival,
      Situation situation) {
    boolean relative = own != null && !onTime(own.seconds());
    double age = own != null && relative ? own.seconds() - sample : -sample;
    String context = relative ? " by its own clock" : "";
    String note = "";
    if (rival.steady()) {
      note =
          String.format(
              Locale.ROOT,
              "; its clock is steadily %.2f s %s ours%s",
              Math.abs(rival.seconds()),
              rival.seconds() < 0 ? "behind" : "ahead of",
              situation.clockTrusted() ? " (threshold.maxClockOffset)" : "");
    }
    if (!situation.clockTrusted() && !forgiven(sample, situation)) {
      note += "; other senders agree with our clock";
    }
    if (age < -maxLead) {
      return Reason.of(
          FROM_FUTURE,
          "dated %.2f s ahead%s, over %.2f s (threshold.maxLead)%s",
          -age,
          context,
          maxLead,
          note);
    }
    if (observation.message() instanceof Cam) {
      return Reason.of(
          STALE, "%.2f s old%s, over %.2f s (threshold.maxAge)%s", age, context, maxAge, note);
    }
    if (observation.signed().isPresent() && age > maxDenmAge) {
      return Reason.of(
          STALE,
          "signed %.1f s ago%s, over %.0f s (threshold.maxDenmAge)%s",
          age,
          context,
          maxDenmAge,
          note);
    }
    return Reason.of(
        STALE,
        "its event expired %.1f s ago%s, over %.2f s (threshold.maxAge)%s",
        age - life + maxAge,
        context,
        maxAge,
        note);
  }
}

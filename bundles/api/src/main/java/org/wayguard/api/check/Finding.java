package org.wayguard.api.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A stage's answer. The message gets the worst verdict of all stages, and the reasons of all.
 *
 * @param verdict absent where the stage has nothing to say about such a message
 * @param measures figures for the row, by name, such as {@link #DEVIATION}
 * @param state the stage's next state for this sender; absent to keep the one it had
 */
public record Finding(
    Optional<Verdict> verdict,
    List<Reason> reasons,
    Map<String, Double> measures,
    Optional<StageState> state,
    Sequel sequel) {

  /** Metres between the predicted and the claimed position. */
  public static final String DEVIATION = "deviation";

  /** Seconds by which a sender's clock is steadily ahead of the receiver's. */
  public static final String CLOCK_OFFSET = "clockOffset";

  private static final Finding ABSTAIN =
      new Finding(Optional.empty(), List.of(), Map.of(), Optional.empty(), Sequel.PROCEED);
  private static final Finding APPROVED = of(Verdict.APPROVED, List.of());

  public Finding {
    reasons = List.copyOf(reasons);
    measures = Map.copyOf(measures);
  }

  public static Finding of(Verdict verdict, List<Reason> reasons) {
    return new Finding(Optional.of(verdict), reasons, Map.of(), Optional.empty(), Sequel.PROCEED);
  }

  public static Finding abstain() {
    return ABSTAIN;
  }

  public static Finding approved() {
    return APPROVED;
  }

  public static Finding neutral(Reason... reasons) {
    return of(Verdict.NEUTRAL, List.of(reasons));
  }

  public static Finding erroneous(Reason... reasons) {
    return of(Verdict.ERRONEOUS, List.of(reasons));
  }

  /** This finding with one more measure. */
  public Finding measuring(String name, double value) {
    if (measures.isEmpty()) {
      return new Finding(verdict, reasons, Map.of(name, value), state, sequel);
    }
    Map<String, Double> all = new HashMap<>(measures);
    all.put(name, value);
    return new Finding(verdict, reasons, all, state, sequel);
  }

  /** This finding with the stage's next state. */
  public Finding remembering(StageState next) {
    return new Finding(verdict, reasons, measures, Optional.of(next), sequel);
  }

  /** This finding, marked as that of a {@link #copy}. */
  public Finding asCopy() {
    return new Finding(verdict, reasons, measures, state, Sequel.COPY);
  }

  /**
   * Whether the message only repeats the past, as a duplicate or a replayed frame does. Anyone can
   * send those, so no later stage sees them and they change no track.
   */
  public boolean copy() {
    return sequel instanceof Sequel.Copy;
  }

  /**
   * This finding, subject to a second opinion. If a {@link Recogniser} finds the sender in a
   * manoeuvre, the stage is asked once more, with the same state and with {@link
   * Situation#manoeuvre}, and that answer counts instead.
   */
  public Finding appealing() {
    return new Finding(verdict, reasons, measures, state, Sequel.APPEAL);
  }

  /**
   * This finding, saying that a new sender is a known one under a new pseudonym. Its track then
   * starts as a copy of the predecessor's, suspicion included, and all stages judge the message on
   * that. The predecessor's own track is not changed. It counts only for a sender's first message.
   */
  public Finding continuing(Sender predecessor) {
    return new Finding(verdict, reasons, measures, state, new Sequel.Continue(predecessor));
  }
}

package org.wayguard.evaluation;

import java.util.List;
import org.wayguard.api.check.Finding;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;

/**
 * One input under one case, judged by one side.
 *
 * @param side {@code A}, or {@code B} for the other of a comparison
 * @param deviation how well the deviation alone tells lies from truth; empty without a report
 */
record Result(
    String input,
    Case applied,
    String side,
    Score score,
    Recognition recognition,
    List<Roc.Point> deviation) {
  static Result of(
      Input input, Case applied, String side, Trial trial, boolean withCurve, boolean recognising)
      throws BadInputException {
    Score score = new Score();
    Recognition recognition = new Recognition();
    Roc deviation = new Roc();
    for (int i = 0; i < input.stretches().size(); i++) {
      Stretch stretch = input.stretches().get(i);
      List<Outcome> outcomes = trial.run(applied.apply(stretch, i));
      outcomes.forEach(score::add);
      if (recognising && !stretch.episodes().isEmpty()) {
        recognition.add(outcomes, stretch.episodes());
      }
      if (withCurve) {
        outcomes.forEach(
            outcome ->
                outcome
                    .measure(Finding.DEVIATION)
                    .ifPresent(metres -> deviation.add(metres, outcome.lie())));
      }
    }
    return new Result(input.name(), applied, side, score, recognition, deviation.curve());
  }

  Fields row() {
    return Fields.of("input", input)
        .and("lie", applied.lie())
        .and("loss", applied.loss())
        .and("side", side)
        .and("messages", score.messages())
        .and("lies", score.lies())
        .and("falseAlarms", score.falseAlarms())
        .and("falseAlarmRate", score.falseAlarmRate())
        .and("precision", score.precision())
        .and("recall", score.recall())
        .and("f1", score.f1())
        .and("meanDeviation", score.meanDeviation())
        .and("manoeuvres", recognition.manoeuvres())
        .and("recognised", recognition.recognised())
        .and("recognisedMessages", recognition.recognisedMessages())
        .and("mistaken", recognition.mistaken())
        .and("falseAlarmReasons", score.falseReasons());
  }
}

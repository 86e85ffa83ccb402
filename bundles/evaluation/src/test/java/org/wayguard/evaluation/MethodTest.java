package org.wayguard.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.station.TraceRow;
import org.wayguard.testsupport.Radio;

/** The method itself, against values worked out by hand. */
class MethodTest {
  private static List<Integer> sent(IntFunction<Motion> motionAtTenth) {
    CamRules rules = new CamRules();
    return IntStream.rangeClosed(0, 25)
        .filter(
            i ->
                rules.sends(
                    Cam.of(
                        1,
                        StationType.UNKNOWN,
                        Radio.START.plusMillis(100L * i),
                        motionAtTenth.apply(i))))
        .boxed()
        .toList();
  }

  private static Stretch traffic(int senders) {
    return new Stretch(
        IntStream.range(0, 31 * senders)
            .mapToObj(
                i -> Radio.cruising(i % senders, 10.0 * (i % senders), Math.floorDiv(i, senders)))
            .map(cam -> Labelled.honest(TraceRow.of(cam.time().orElseThrow(), cam)))
            .toList(),
        List.of());
  }

  @Test
  void theCamRulesSendEachSecondOrEachFourMetres() {
    assertThat(sent(i -> Motion.of(Radio.ORIGIN, 0, 0))).containsExactly(0, 10, 20);
    assertThat(sent(i -> Motion.of(Radio.ORIGIN.plus(new Displacement(0, 0.9 * i)), 9, 0)))
        .containsExactly(0, 5, 10, 15, 20, 25);
  }

  @Test
  void aShortenedIntervalIsKeptForThreeMessages() {
    assertThat(sent(i -> Motion.of(Radio.ORIGIN, 0, i < 2 ? 358 : 3)))
        .containsExactly(0, 2, 4, 6, 8, 18);
  }

  @ParameterizedTest
  @EnumSource(
      value = Lie.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"NONE", "SYBIL", "FLOODING"})
  void aFifthOfTheSendersLieFromAThirdOfTheirWayOn(Lie lie) {
    Stretch honest = traffic(10);

    List<Labelled> told = new Case(lie, 0.2, 0, 1).apply(honest, 0);

    List<Labelled> lies = told.stream().filter(Labelled::lie).toList();
    assertThat(told).hasSize(310);
    assertThat(lies).hasSize(2 * 21);
    assertThat(lies.get(0).arrival().time()).isEqualTo(Radio.START.plusSeconds(10));
    assertThat(honest.arrivals()).extracting(Labelled::cam).doesNotContain(lies.get(41).cam());
    assertThat(new Case(lie, 0.2, 0, 1).apply(honest, 0)).isEqualTo(told);
  }

  @Test
  void floodsAndGhostsAddMessages() {
    assertThat(new Case(Lie.FLOODING, 1, 0, 1).apply(traffic(1), 0))
        .filteredOn(Labelled::lie)
        .hasSize(20 * 50 + 1);
    assertThat(new Case(Lie.SYBIL, 1, 0, 1).apply(traffic(1), 0))
        .hasSize(31 + 4 * 21)
        .filteredOn(Labelled::lie)
        .hasSize(4 * 21);
  }

  @Test
  void lossDropsAboutItsShare() {
    assertThat(new Case(Lie.NONE, 0, 0.3, 1).apply(traffic(100), 0).size()).isBetween(2070, 2270);
  }

  @Test
  void neutralIsNoAlarm() {
    Score score = new Score();
    for (String message :
        List.of(
            "lie ERRONEOUS",
            "lie ERRONEOUS",
            "lie ERRONEOUS",
            "lie NEUTRAL",
            "lie APPROVED",
            "true ERRONEOUS",
            "true NEUTRAL",
            "true APPROVED",
            "true APPROVED")) {
      score.add(
          new Outcome(
              1,
              Radio.START,
              message.startsWith("lie"),
              Verdict.valueOf(message.replaceFirst(".* ", "")),
              List.of(),
              Map.of()));
    }

    assertThat(List.of(score.falseAlarmRate(), score.precision(), score.recall(), score.f1()))
        .extracting(OptionalDouble::getAsDouble)
        .containsExactly(0.25, 0.75, 0.6, 2.0 / 3);
  }

  @Test
  void equalScoresAreOneStepOfTheCurve() {
    Roc roc = new Roc();
    roc.add(3, true);
    roc.add(2, true);
    roc.add(2, false);
    roc.add(1, false);

    assertThat(roc.curve())
        .containsExactly(
            new Roc.Point(0, 0), new Roc.Point(0, 0.5), new Roc.Point(0.5, 1), new Roc.Point(1, 1));
  }
}

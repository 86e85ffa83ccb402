package org.wayguard.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.wayguard.api.application.Instances;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Shape;
import org.wayguard.api.live.Note;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Reception;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.tables.JsonObject;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

class SceneTest implements Instances {
  private final ManualClock clock = new ManualClock();
  private final Scene scene = new Scene(this, clock, Map.of("kalman.threshold", "2"));

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return Optional.empty();
  }

  private void hear(long station, Verdict verdict, boolean copy) {
    scene.judged(
        new Judgement(
            1,
            Frame.ethernet(clock.now(), Bytes.EMPTY),
            new Reception(
                Optional.empty(),
                Optional.empty(),
                Optional.of(Radio.cruising(station, 0, 0)),
                List.of(),
                Optional.empty()),
            Authentication.UNSIGNED,
            Optional.of(verdict),
            verdict == Verdict.ERRONEOUS ? List.of(new Reason("deviation", "9 m")) : List.of(),
            Map.of(),
            copy));
  }

  private List<JsonObject> vehicles() throws BadInputException {
    return JsonObject.parse(Response.json(scene.picture()).body()).objects("vehicles");
  }

  private List<Object> events() {
    return scene.log().newestFirst().stream().map(event -> event.get("text")).toList();
  }

  @Test
  void aLiarIsOneEventAndKeepsItsReasonsWhenItIsApprovedAgain() throws BadInputException {
    hear(7, Verdict.ERRONEOUS, false);
    hear(7, Verdict.ERRONEOUS, false);
    hear(7, Verdict.APPROVED, false);

    JsonObject liar = vehicles().get(0);
    assertThat(events()).containsExactly("Station 7 is erroneous: deviation");
    assertThat(liar.text("verdict")).contains("approved");
    assertThat(liar.number("erroneous")).contains(2.0);
    assertThat(liar.object("flag").orElseThrow().objects("reasons").get(0).text("detail"))
        .contains("9 m");
  }

  @Test
  void aCopyIsNotHeldAgainstItsSender() throws BadInputException {
    hear(7, Verdict.APPROVED, false);
    hear(7, Verdict.ERRONEOUS, true);

    assertThat(vehicles().get(0).text("verdict")).contains("approved");
    assertThat(events()).isEmpty();
  }

  @Test
  void aFloodFillsNeitherTheTableNorTheLog() throws BadInputException {
    scene.noted(new Note(clock.now(), Scene.CAPTION, new TreeMap<>(Map.of(Scene.TEXT, "Run 3"))));
    for (int station = 0; station < 3 * Senders.MAX; station++) {
      hear(station, Verdict.ERRONEOUS, false);
    }

    assertThat(vehicles()).hasSize(Senders.MAX);
    assertThat(scene.picture()).containsEntry("crowded", true).containsEntry("caption", "Run 3");
    assertThat(events()).endsWith("Run 3");

    clock.advance(11);
    scene.tick();
    assertThat(vehicles()).isEmpty();
  }

  @Test
  void theLogKeepsTheNewest() {
    for (int i = 0; i <= EventLog.KEPT; i++) {
      scene.log().add(clock.now(), EventLog.Level.INFO, "test", "event " + i);
    }

    assertThat(events())
        .hasSize(EventLog.KEPT)
        .startsWith("event " + EventLog.KEPT)
        .endsWith("event 1");
  }

  @Test
  void aDecidingThreadThatNoLongerTicksIsAStallAndAnOldPositionIsNone() {
    scene.located(EgoState.of(clock.now(), Radio.cruising(1, 0, 0).motion()));
    assertThat((Optional<?>) scene.picture().get("ego")).isPresent();
    assertThat(scene.stalled()).isFalse();

    clock.advance(4);

    assertThat(scene.picture())
        .containsEntry("stalled", true)
        .containsEntry("ego", Optional.empty());
    scene.tick();
    assertThat(scene.stalled()).isFalse();
  }

  @Test
  void changesOfSettingsAndOfSupervisedVehiclesAreEvents() {
    scene.noted(new Note(clock.now(), Note.SETTINGS, new TreeMap<>(Map.of("margin.limit", "3"))));
    for (boolean allowed : new boolean[] {true, false, false, true}) {
      Fields facts = Fields.of("drivingAllowed", allowed).and("reasons", List.of("object-in-zone"));
      scene.sighted(
          new Sighting(
              Optional.empty(),
              Optional.of(List.of(new Shape("vehicle", "car1", List.of(), facts)))));
      scene.tick();
    }

    assertThat(events())
        .containsExactly(
            "Vehicle car1 may drive",
            "Vehicle car1 must stop: object-in-zone",
            "kalman.threshold = its default, margin.limit = 3");
  }
}

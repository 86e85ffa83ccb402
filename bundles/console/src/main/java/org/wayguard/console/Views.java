package org.wayguard.console;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wayguard.api.application.Instances;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.time.Clock;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.RowWriter;

/** The answers of the routes that only read. */
final class Views {
  private final Scene scene;
  private final Instances instances;
  private final Ground ground;
  private final Operator operator;
  private final Settings settings;
  private final Recent live;
  private final Recent status;
  private final Recent bundles;

  Views(Scene scene, Instances instances, Operator operator, Settings settings, Clock clock) {
    this.scene = scene;
    this.instances = instances;
    ground = new Ground(instances);
    this.operator = operator;
    this.settings = settings;
    live = new Recent(clock, Duration.ofMillis(100), this::look);
    status =
        new Recent(
            clock,
            Duration.ofMillis(500),
            () -> Response.text(Response.OK, Response.JSON, operator.rows("status").get(0)));
    bundles = new Recent(clock, Duration.ofMillis(250), this::listBundles);
  }

  /** It never waits for the deciding thread, so it still answers when that has stalled. */
  Response live() throws BadInputException, IOException {
    return live.get();
  }

  Response ground() {
    return ground.plan();
  }

  Response events() {
    return Response.json(Fields.of("events", scene.log().newestFirst()));
  }

  Response health() {
    boolean stalled = scene.stalled();
    return Response.text(
        stalled ? Response.UNAVAILABLE : Response.OK,
        Response.JSON,
        RowWriter.toJson(Fields.of("status", stalled ? "stalled" : "ok")));
  }

  Response status() throws BadInputException, IOException {
    return status.get();
  }

  Response bundles() throws BadInputException, IOException {
    return bundles.get();
  }

  Response metrics() throws BadInputException, IOException {
    return Response.text(
        Response.OK,
        "text/plain; version=0.0.4; charset=utf-8",
        Metrics.of(JsonObject.parse(status.get().body()), scene.verdicts(), instances));
  }

  /** A password's value comes from the settings as stars already. */
  Response settings() {
    Map<String, Settings.Domain> domains = settings.domains();
    List<Fields> rows = new ArrayList<>();
    for (Settings.Setting setting : settings.all()) {
      Settings.Domain domain = domains.get(setting.name());
      if (domain != null) {
        rows.add(
            Fields.of("name", setting.name())
                .and("value", setting.value())
                .and("default", setting.defaultValue())
                .and("range", setting.range())
                .and("description", setting.description())
                .and("title", domain.title())
                .and("type", domain.type())
                .and("list", domain.list())
                .and("min", domain.min())
                .and("max", domain.max())
                .and("choices", domain.choices()));
      }
    }
    return Response.json(Fields.of("settings", rows));
  }

  private Response look() {
    Sighting sighting = Sighting.of(instances);
    scene.sighted(sighting);
    return Response.json(scene.picture().and(ground.picture(sighting)));
  }

  private Response listBundles() throws BadInputException, IOException {
    return Response.text(
        Response.OK,
        Response.JSON,
        "{\"bundles\":[" + String.join(",", operator.rows("bundle", "list")) + "]}");
  }
}

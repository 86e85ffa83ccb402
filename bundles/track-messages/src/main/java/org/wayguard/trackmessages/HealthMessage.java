package org.wayguard.trackmessages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Health;
import org.wayguard.tables.JsonObject;

/** A {@link Health} on the topic {@code health}. */
public final class HealthMessage {
  private HealthMessage() {}

  public static Health parse(Bytes payload) throws BadInputException {
    JsonObject json = Members.parse(payload, Members.MAX_SHORT_BYTES);
    Map<String, Double> t = new LinkedHashMap<>();
    Optional<JsonObject> subsets = json.object("t");
    if (subsets.isPresent()) {
      for (String name : subsets.get().names()) {
        t.put(name, subsets.get().number(name).orElseThrow());
      }
    }
    return new Health(
        Members.time(json),
        JsonObject.required("status", json.choice("status", Health.Status.class)),
        json.text("reason"),
        t,
        json.text("sensor"));
  }

  /** The row of {@code vibration check} too. */
  public static Fields fields(Health health) {
    return Fields.of("time", health.time())
        .and("t", health.t())
        .and("status", health.status())
        .and("reason", health.reason())
        .and("sensor", health.sensor());
  }
}

package org.wayguard.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.wayguard.api.application.Instances;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.FaultMonitor;
import org.wayguard.api.ground.Health;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.Values;

/** The station's figures in Prometheus's text format, version 0.0.4. */
final class Metrics {
  private record Total(String key, String metric, String help) {}

  private static final List<Total> TOTALS =
      List.of(
          new Total("received", "frames_received_total", "Frames that have arrived."),
          new Total("judged", "frames_judged_total", "Frames that have been judged."),
          new Total("dropped", "frames_dropped_total", "Frames that were shed unread."),
          new Total(
              "partFailures", "part_failures_total", "Calls into a bundle that threw or hung."));

  private final Map<String, StringBuilder> families = new LinkedHashMap<>();

  private Metrics() {}

  /** From the object of {@code wayguard status}, the verdicts' counts and the live instances. */
  static String of(JsonObject status, Map<Verdict, ? extends Number> verdicts, Instances instances)
      throws BadInputException {
    Metrics metrics = new Metrics();
    for (Total total : TOTALS) {
      metrics.add(total.metric(), total.help(), status.number(total.key()).orElse(0.0));
    }
    verdicts.forEach(
        (verdict, count) ->
            metrics.add(
                "verdicts_total",
                "Messages by verdict.",
                count.doubleValue(),
                "verdict",
                Values.code(verdict)));
    for (JsonObject part : status.objects("parts")) {
      metrics.part(part);
    }
    Sighting.brake(instances)
        .ifPresent(
            brake ->
                metrics.add(
                    "brake_released",
                    "Whether the brake lets the vehicle move.",
                    brake.released() ? 1 : 0));
    instances.find(FaultMonitor.class).flatMap(FaultMonitor::health).ifPresent(metrics::health);
    metrics.leaves("", status);
    return String.join("", metrics.families.values());
  }

  private void part(JsonObject part) throws BadInputException {
    String name = part.text("name").orElse("");
    String kind = part.text("kind").orElse("");
    add(
        "part_info",
        "The bundle and version that decide.",
        1,
        "part",
        name,
        "kind",
        kind,
        "bundle",
        part.text("bundle").orElse(""),
        "version",
        part.text("version").orElse(""));
    add(
        "part_calls_total",
        "Calls into a part since it was installed.",
        part.number("calls").orElse(0.0),
        "part",
        name,
        "kind",
        kind);
    for (String statistic : List.of("median", "p99")) {
      part.number(statistic)
          .ifPresent(
              seconds ->
                  add(
                      "part_latency_seconds",
                      "How long a sample of the recent calls took.",
                      seconds,
                      "part",
                      name,
                      "kind",
                      kind,
                      "statistic",
                      statistic));
    }
  }

  private void health(Health health) {
    health
        .t()
        .forEach(
            (subset, t) ->
                add("vibration_t", "The fault monitor's latest T-statistic.", t, "subset", subset));
  }

  /** Every other bundle's figures, whichever bundles there are. */
  private void leaves(String prefix, JsonObject object) throws BadInputException {
    for (String name : object.names()) {
      if (object.isObject(name)) {
        leaves(prefix + name + ".", object.object(name).orElseThrow());
      } else if (object.isNumber(name)) {
        leaf(prefix + name, object.number(name).orElseThrow());
      } else if (object.isFlag(name)) {
        leaf(prefix + name, object.flag(name).orElseThrow() ? 1 : 0);
      }
    }
  }

  private void leaf(String name, double value) {
    add(
        "status",
        "A number or a flag of 'wayguard status', by its name there.",
        value,
        "name",
        name);
  }

  /** Adds a sample, with its labels' names and values in turn. */
  private void add(String name, String help, double value, String... labels) {
    String metric = "wayguard_" + name;
    String type = name.endsWith("_total") ? "counter" : "gauge";
    StringJoiner named = new StringJoiner(",", "{", "}").setEmptyValue("");
    for (int i = 0; i < labels.length; i += 2) {
      named.add(
          labels[i]
              + "=\""
              + labels[i + 1].replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
              + '"');
    }
    String number =
        value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
    families
        .computeIfAbsent(
            metric,
            key ->
                new StringBuilder(
                    "# HELP " + key + " " + help + "\n# TYPE " + key + " " + type + "\n"))
        .append(metric + named + " " + number + "\n");
  }
}

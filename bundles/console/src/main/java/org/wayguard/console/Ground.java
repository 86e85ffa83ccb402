package org.wayguard.console;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.application.Instances;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.ground.FaultMonitor;
import org.wayguard.api.ground.Health;
import org.wayguard.api.ground.Shape;
import org.wayguard.api.ground.TrafficControl;

/** What the brake, the fault monitor and traffic control show, where the station has them. */
final class Ground {
  private final Instances instances;
  private List<Shape> planned = List.of();
  private int revision;
  private Optional<Response> plan = Optional.empty();

  Ground(Instances instances) {
    this.instances = instances;
  }

  Fields picture(Sighting sighting) {
    return Fields.of("brake", sighting.brake().map(Ground::brake))
        .and(
            "condition",
            instances
                .find(FaultMonitor.class)
                .filter(FaultMonitor::watching)
                .map(Ground::condition))
        .and("traffic", sighting.traffic().map(Ground::shapes))
        .and("groundRevision", revision());
  }

  /** The lanes and geofences, which are large, and written once for each revision. */
  synchronized Response plan() {
    int current = revision();
    if (plan.isEmpty()) {
      plan =
          Optional.of(Response.json(Fields.of("revision", current).and("shapes", shapes(planned))));
    }
    return plan.orElseThrow();
  }

  @SuppressWarnings("ReferenceEquality") // Traffic control keeps the list until it changes.
  private synchronized int revision() {
    List<Shape> now =
        instances.find(TrafficControl.class).map(TrafficControl::ground).orElse(List.of());
    if (now != planned && !(now.isEmpty() && planned.isEmpty())) {
      planned = now;
      plan = Optional.empty();
      revision++;
    }
    return revision;
  }

  private static Fields brake(Brake.Status status) {
    return Fields.of("released", status.released())
        .and("state", status.state())
        .and("reasons", status.reasons())
        .and("level", status.level())
        .and("mode", status.mode())
        .and("checklist", status.checklist());
  }

  private static Fields condition(FaultMonitor monitor) {
    Optional<Health> health = monitor.health();
    return Fields.of("time", health.map(Health::time))
        .and("status", health.map(Health::status).orElse(Health.Status.UNKNOWN))
        .and("reason", health.flatMap(Health::reason))
        .and("sensor", health.flatMap(Health::sensor))
        .and("t", health.map(Health::t).orElse(Map.of()))
        .and("minor", monitor.thresholds(Health.Status.MINOR))
        .and("major", monitor.thresholds(Health.Status.MAJOR));
  }

  private static List<Fields> shapes(List<Shape> shapes) {
    return shapes.stream()
        .map(
            shape ->
                Fields.of("kind", shape.kind())
                    .and("id", shape.id())
                    .and("outline", shape.outline().stream().map(Places::point).toList())
                    .and("facts", shape.facts()))
        .toList();
  }
}

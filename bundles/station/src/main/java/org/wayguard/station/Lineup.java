package org.wayguard.station;

import java.util.ArrayList;
import java.util.List;
import org.wayguard.api.data.Fields;

/**
 * The parts that a message meets, from its first byte to its verdict and beyond.
 *
 * @param shadows the candidates that see what these parts see
 */
record Lineup(
    Readers readers,
    List<StagePart> stages,
    List<ApplicationPart> applications,
    List<Candidate> shadows) {
  Lineup {
    stages = List.copyOf(stages);
    applications = List.copyOf(applications);
    shadows = List.copyOf(shadows);
  }

  /** A row for each part with its meter, in the order in which a message meets them. */
  List<Fields> meters() {
    List<Fields> rows = new ArrayList<>();
    rows.add(row("network", "reader", readers.network()));
    rows.add(row("security", "reader", readers.security()));
    rows.add(row("codec", "reader", readers.codec()));
    stages.forEach(stage -> rows.add(row(stage.name(), "stage", stage.part())));
    applications.forEach(one -> rows.add(row(one.name(), "application", one.part())));
    return rows;
  }

  private static Fields row(String name, String kind, Part part) {
    return Fields.of("name", name)
        .and("kind", kind)
        .and("bundle", part.origin().name())
        .and("version", part.origin().version())
        .and(part.meter().fields());
  }
}

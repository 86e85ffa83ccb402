package org.wayguard.faultmonitor.commands;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ejml.data.ZMatrixRMaj;
import org.wayguard.api.ground.Health;
import org.wayguard.api.time.Seconds;
import org.wayguard.faultmonitor.baseline.Baseline;
import org.wayguard.faultmonitor.baseline.Examiner;
import org.wayguard.faultmonitor.baseline.Limits;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.baseline.Subset;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Pool;
import org.wayguard.reports.Report;
import org.wayguard.reports.Series;
import org.wayguard.tables.Values;

/** The page of {@code vibration check --report}. */
final class CheckReport {
  private record Judged(Health health, Optional<String> surface) {}

  /** The windows of one surface and status. */
  private record Group(String surface, Health.Status status) {}

  private final Model model;
  private final Analysis analysis;
  private final List<Judged> windows = new ArrayList<>();
  private final Map<Group, List<Pool>> pools = new HashMap<>();

  CheckReport(Model model) {
    this.model = model;
    analysis = model.analysis();
  }

  void add(Examiner.Result result, Optional<String> surface) {
    windows.add(new Judged(result.health(), surface));
    result
        .response()
        .ifPresent(
            response ->
                pools
                    .computeIfAbsent(
                        new Group(surface.orElseThrow(), result.health().status()),
                        group -> Pool.each(analysis))
                    .forEach(pool -> pool.add(response, 1)));
  }

  Report page(String name) {
    Report page =
        new Report("Vibrations in " + name)
            .paragraph(
                "%d windows of %s s, by %s from %s to %s Hz. The inputs are %s."
                    .formatted(
                        windows.size(),
                        Analysis.brief(analysis.window() / analysis.rate()),
                        analysis.method(),
                        Analysis.brief(analysis.low()),
                        Analysis.brief(analysis.high()),
                        String.join(", ", analysis.inputs())))
            .table(summary())
            .heading("T over time")
            .paragraph(
                "T is near 1 for a healthy vehicle. The line breaks where the status is unknown.");
    model.subsets().forEach(subset -> plot(page, subset));
    model.surfaces().forEach((surface, baseline) -> plot(page, surface, baseline));
    return page;
  }

  private List<List<String>> summary() {
    Map<String, List<Health>> byOutcome =
        windows.stream()
            .map(Judged::health)
            .collect(
                Collectors.groupingBy(
                    health ->
                        Values.code(health.status())
                            + health.reason().map(why -> ": " + why).orElse(""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Status", "Windows", "First at, s", "Sensor named most"));
    byOutcome.forEach(
        (outcome, all) ->
            rows.add(
                List.of(
                    outcome,
                    String.valueOf(all.size()),
                    Analysis.brief(seconds(all.get(0))),
                    culprit(all))));
    return rows;
  }

  private static String culprit(List<Health> all) {
    Map<String, Long> counts =
        all.stream()
            .filter(health -> health.status() != Health.Status.OK)
            .flatMap(health -> health.sensor().stream())
            .collect(Collectors.groupingBy(sensor -> sensor, TreeMap::new, Collectors.counting()));
    return counts.isEmpty()
        ? ""
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** From the start of the first window. */
  private double seconds(Health health) {
    return Seconds.between(windows.get(0).health().time(), health.time())
        + analysis.window() / analysis.rate();
  }

  private void plot(Report page, Subset subset) {
    Series t = new Series("T");
    Series minor = new Series("minor");
    Series major = new Series("major");
    for (Judged window : windows) {
      double x = seconds(window.health());
      Double value = window.health().t().get(subset.name());
      Limits limits =
          window
              .surface()
              .map(model.surfaces()::get)
              .map(b -> b.limits().get(subset.name()))
              .orElse(null);
      if (value == null) {
        t.gap(x);
      } else {
        t.add(x, value);
      }
      if (limits != null) {
        minor.add(x, limits.minor());
        major.add(x, limits.major());
      }
    }
    page.logChart(
        subset.name()
            + ": "
            + subset.outputs().stream()
                .map(analysis.outputs()::get)
                .collect(Collectors.joining(", ")),
        "Time, s",
        "T",
        List.of(t, minor, major));
  }

  private void plot(Report page, String surface, Baseline baseline) {
    Group worst =
        pools.keySet().stream()
            .filter(group -> group.surface().equals(surface))
            .max(Comparator.comparing(Group::status))
            .orElse(null);
    if (worst == null) {
      return;
    }
    String label = Values.code(worst.status()) + " windows";
    page.heading("The response on the surface " + surface)
        .paragraph(
            "Each output's amplitude over that of the inputs, under the excitation of the "
                + label
                + ".");
    List<Pool> measured = requireNonNull(pools.get(worst));
    List<ZMatrixRMaj> means = measured.stream().map(Pool::mean).toList();
    for (int output = 0; output < analysis.outputs().size(); output++) {
      Series healthy = new Series("baseline");
      Series found = new Series(label);
      for (int f = 0; f < analysis.frequencies(); f++) {
        healthy.add(
            analysis.frequency(f), measured.get(f).transmissibility(baseline.mean(f), output));
        found.add(analysis.frequency(f), measured.get(f).transmissibility(means.get(f), output));
      }
      page.chart(
          analysis.outputs().get(output),
          "Frequency, Hz",
          "Transmissibility",
          List.of(healthy, found));
    }
  }
}

package org.wayguard.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.check.Finding;
import org.wayguard.api.time.Seconds;
import org.wayguard.reports.Report;
import org.wayguard.reports.Series;
import org.wayguard.tables.Values;

/** The page of an evaluation, with the plots of MARV-X. */
final class Plots {
  private final Report page = new Report("Evaluation");
  private final List<Result> results;

  private Plots(List<Result> results) {
    this.results = results;
  }

  static Report of(List<String> method, List<Result> results, List<Example> examples) {
    Plots plots = new Plots(results);
    method.forEach(plots.page::paragraph);
    plots.page.table(ResultTable.of(results));
    plots.page.heading("With and without the second stage");
    examples.forEach(plots::example);
    plots.curves();
    plots.againstLoss();
    return plots.page;
  }

  private void example(Example example) {
    String place = example.input() + ", station " + example.station();
    page.chart(
        "Deviation: "
            + place
            + ". False alarms: "
            + alarms(example.without())
            + " without, "
            + alarms(example.with())
            + " with",
        "seconds",
        "metres",
        List.of(
            overTime("without the second stage", example.without(), Finding.DEVIATION),
            overTime("with it", example.with(), Finding.DEVIATION)));
    page.chart(
        "Likelihoods: " + place,
        "seconds",
        "log-likelihood for each observation",
        List.of(
            overTime("following", example.with(), "logFollowing"),
            overTime("overtaking", example.with(), "logOvertaking"),
            overTime("flanking", example.with(), "logFlanking")));
    page.chart(
        "Ratios and free space: " + place,
        "seconds",
        "log ratio; f",
        List.of(
            overTime("c1, lane change", example.with(), "c1"),
            overTime("c2, braking", example.with(), "c2"),
            overTime("f, free space", example.with(), "freeSpace")));
  }

  private void curves() {
    double least = results.stream().mapToDouble(result -> result.applied().loss()).min().orElse(0);
    List<Series> ratios = new ArrayList<>();
    List<Series> deviations = new ArrayList<>();
    for (Result result : results) {
      if (result.applied().loss() == least) {
        for (Recognition.Dynamic kind : Recognition.Dynamic.values()) {
          ratios.add(
              curve(kind.ratio() + ", " + label(result), result.recognition().roc(kind).curve()));
        }
        deviations.add(curve(label(result), result.deviation()));
      }
    }
    page.heading("ROC curves");
    if (Stream.concat(ratios.stream(), deviations.stream()).allMatch(Series::isEmpty)) {
      page.paragraph("A curve needs something to detect: give --lie or --scenario.");
    }
    page.chart(
        "Recognising a manoeuvre by its ratio",
        "share of steady messages mistaken",
        "share recognised",
        ratios);
    page.chart(
        "Telling a lie by its deviation alone, without suspicion or the other checks",
        "share of honest messages flagged",
        "share of lies flagged",
        deviations);
  }

  private void againstLoss() {
    page.heading("Against loss");
    againstLoss(
        "False alarms", "% of honest messages", 100, result -> result.score().falseAlarmRate());
    againstLoss(
        "Mean deviation of honest messages", "metres", 1, result -> result.score().meanDeviation());
    againstLoss("Detection", "F1", 1, result -> result.score().f1());
    againstLoss("Recognition", "% of manoeuvres", 100, result -> result.recognition().recognised());
  }

  private void againstLoss(
      String caption, String unit, double scale, Function<Result, OptionalDouble> figure) {
    Map<String, Series> lines = new LinkedHashMap<>();
    for (Result result : results) {
      figure
          .apply(result)
          .ifPresent(
              value ->
                  lines
                      .computeIfAbsent(label(result), Series::new)
                      .add(100 * result.applied().loss(), scale * value));
    }
    page.chart(caption, "% of messages lost", unit, List.copyOf(lines.values()));
  }

  /** Names what tells a result from the others. */
  private String label(Result result) {
    List<Function<Result, String>> parts =
        List.of(Result::input, one -> Values.code(one.applied().lie()), Result::side);
    String label =
        parts.stream()
            .filter(part -> results.stream().map(part).distinct().count() > 1)
            .map(part -> part.apply(result))
            .collect(Collectors.joining(", "));
    return label.isEmpty() ? result.input() : label;
  }

  private static long alarms(List<Outcome> outcomes) {
    return outcomes.stream().filter(outcome -> outcome.flagged() && !outcome.lie()).count();
  }

  private static Series overTime(String label, List<Outcome> outcomes, String measure) {
    Series series = new Series(label);
    outcomes.forEach(
        outcome ->
            outcome
                .measure(measure)
                .ifPresent(
                    value ->
                        series.add(
                            Seconds.between(outcomes.get(0).time(), outcome.time()), value)));
    return series;
  }

  private static Series curve(String label, List<Roc.Point> points) {
    Series series = new Series(label);
    points.forEach(point -> series.add(point.falsePositives(), point.truePositives()));
    return series;
  }
}

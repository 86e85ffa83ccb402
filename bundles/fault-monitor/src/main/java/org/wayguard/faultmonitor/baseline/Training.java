package org.wayguard.faultmonitor.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Estimator;
import org.wayguard.faultmonitor.response.Pool;
import org.wayguard.faultmonitor.response.Response;

/** Learns a baseline and its limits from the windows of a healthy vehicle on one surface. */
public final class Training {
  /** With fewer, the variance that is left once a window is held out says nothing. */
  public static final int MIN_WINDOWS = 5;

  /** A healthy vehicle is stopped about once in twenty hours at most. */
  public static final double FALSE_ALARMS_AN_HOUR = 0.05;

  public static final double MAJOR_FACTOR = 3;

  /** Past this many numbers, every other window is let go, and later ones are thinned alike. */
  private static final int MAX_NUMBERS = 1 << 23;

  /** Excitation is judged from this far below the training's weakest window. */
  private static final double WEAKER = 0.6;

  /** A fault can shake the inputs harder too, so there is more room upwards. */
  private static final double STRONGER = 2.5;

  /** A T or a limit of this many times the usual is worth the user's look. */
  private static final double ODD = 10;

  private record Window(String place, List<Level> levels, Response response) {}

  private final Analysis analysis;
  private final Estimator estimator;
  private final Consumer<String> warnings;
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private final int capacity;
  private List<Window> windows = new ArrayList<>();
  private long offered;
  private long stride = 1;

  public Training(Analysis analysis, Consumer<String> warnings) {
    this.analysis = analysis;
    this.warnings = warnings;
    estimator = analysis.estimator();
    int numbers =
        analysis.channels().size() * (2 * analysis.frequencies() * analysis.inputs().size() + 64);
    capacity = Math.max(64, MAX_NUMBERS / numbers);
  }

  /**
   * Takes a window.
   *
   * @param place where it lies, for a warning
   */
  public void add(double[][] samples, String place) {
    List<Level> levels = Level.of(samples, analysis.window());
    if (!levels.stream().allMatch(level -> level.complete)) {
      leaveOut(Doubt.of(Doubt.Cause.MISSING_SAMPLES));
    } else if (offered++ % stride == 0) {
      windows.add(new Window(place, levels, estimator.estimate(samples, 0)));
      if (windows.size() == 2 * (capacity / 2)) {
        windows =
            new ArrayList<>(
                IntStream.range(0, capacity / 2).mapToObj(i -> windows.get(2 * i)).toList());
        stride *= 2;
      }
    }
  }

  /**
   * Ends the training.
   *
   * @param falseAlarms an hour, with every subset tested once a second
   */
  public Baseline finish(List<Subset> subsets, double falseAlarms, double majorFactor)
      throws BadInputException {
    // The upper quartile is that of driving even where most of a recording is standstill.
    Norm rough = norm(0.75, 0.25, Double.POSITIVE_INFINITY);
    windows.removeIf(
        window ->
            rough
                .screen(window.levels(), analysis)
                .or(() -> rough.screen(window.response(), analysis))
                .map(this::leaveOut)
                .isPresent());
    requireEnough();
    Norm usual = norm(0.5, 0, 0);
    DoubleSummaryStatistics excited =
        windows.stream().mapToDouble(w -> usual.excitation(w.levels())).summaryStatistics();
    Norm norm = norm(0.5, WEAKER * excited.getMin(), STRONGER * excited.getMax());
    double[] noise =
        windows.stream().mapToDouble(w -> norm.noise(w.levels(), w.response())).toArray();
    List<Pool> pools = Pool.each(analysis);
    pool(pools, noise, 0, windows.size(), 1);
    Reference reference = Reference.of(pools, windows.size());
    List<List<Double>> unseen = heldOut(pools, noise, norm);
    Map<String, Limits> limits = new LinkedHashMap<>();
    for (Subset subset : subsets) {
      double[] t = unseen.stream().mapToDouble(subset::t).toArray();
      limits.put(subset.name(), Limits.of(t, falseAlarms / 3600 / subsets.size(), majorFactor));
    }
    warnOfOddities(norm, unseen.stream().mapToDouble(subsets.get(0)::t).toArray());
    if (limits.values().stream().anyMatch(pair -> pair.minor() > ODD)) {
      warnings.accept(
          "the windows differ much for their number, so the limits are high and small faults will pass; record more, or shorten --window");
    }
    return new Baseline(windows.size(), norm, reference, limits);
  }

  private int leaveOut(Doubt doubt) {
    return leftOut.merge(doubt.words(), 1, Integer::sum);
  }

  private void requireEnough() throws BadInputException {
    String dropped =
        leftOut.entrySet().stream()
            .map(entry -> entry.getValue() + " for " + entry.getKey())
            .collect(Collectors.joining(", ", "windows left out: ", ""));
    if (windows.size() < MIN_WINDOWS) {
      throw new BadInputException(
          "too little training data: %d usable windows of %d samples, where at least %d (%s s) are needed and 30 are good; %s"
              .formatted(
                  windows.size(),
                  analysis.window(),
                  MIN_WINDOWS,
                  Analysis.brief(MIN_WINDOWS * analysis.window() / analysis.rate()),
                  leftOut.isEmpty() ? "record more, or shorten --window" : dropped));
    } else if (!leftOut.isEmpty()) {
      warnings.accept(dropped);
    }
  }

  private Norm norm(double levelQuantile, double weakest, double strongest) {
    List<Norm.Channel> channels =
        IntStream.range(0, analysis.channels().size())
            .mapToObj(
                c ->
                    new Norm.Channel(
                        quantile(levelQuantile, w -> w.levels().get(c).spread),
                        quantile(levelQuantile, w -> w.levels().get(c).meanBlock()),
                        quantile(0.25, w -> w.levels().get(c).quietestBlock()),
                        quantile(0.5, w -> w.levels().get(c).longestRun)))
            .toList();
    List<Response.Fit> fits =
        IntStream.range(0, analysis.outputs().size())
            .mapToObj(
                o ->
                    new Response.Fit(
                        quantile(0.5, w -> w.response().outputs().get(o).noise()),
                        quantile(0.5, w -> w.response().outputs().get(o).unexplained())))
            .toList();
    return new Norm(channels, fits, weakest, strongest);
  }

  private double quantile(double share, ToDoubleFunction<Window> value) {
    return windows.stream()
        .mapToDouble(value)
        .sorted()
        .skip((long) (share * windows.size()))
        .findFirst()
        .orElse(0);
  }

  private void pool(List<Pool> pools, double[] noise, int from, int to, int sign) {
    for (int i = from; i < to; i++) {
      for (Pool pool : pools) {
        pool.add(windows.get(i).response(), sign / noise[i]);
      }
    }
  }

  /**
   * Each window's deviations from a baseline without it. Its neighbours, which share its stretch of
   * road, are held out too where enough remains.
   */
  private List<List<Double>> heldOut(List<Pool> pools, double[] noise, Norm norm) {
    int count = windows.size();
    int reach = count > MIN_WINDOWS && analysis.inputs().size() * (count - 4) >= 6 ? 1 : 0;
    List<List<Double>> deviations = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(count, i + reach + 1);
      pool(pools, noise, from, to, -1);
      deviations.add(
          Reference.of(pools, count - (to - from))
              .compare(
                  windows.get(i).response(), noise[i], norm.excitation(windows.get(i).levels()))
              .t());
      pool(pools, noise, from, to, 1);
    }
    return deviations;
  }

  private void warnOfOddities(Norm norm, double[] t) {
    int worst =
        IntStream.range(0, t.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> t[i]))
            .orElseThrow();
    if (t[worst] > ODD * Norm.median(Arrays.stream(t))) {
      warnings.accept(
          "%s is unlike the others (T = %s) and raises the limits; cut it out unless it is healthy driving"
              .formatted(windows.get(worst).place(), Analysis.brief(t[worst])));
    }
    List<String> unrelated =
        IntStream.range(0, norm.fits().size())
            .filter(o -> norm.fits().get(o).unexplained() > Norm.UNRELATED)
            .mapToObj(analysis.outputs()::get)
            .toList();
    if (!unrelated.isEmpty()) {
      warnings.accept(
          "the inputs explain little of %s in this band, so only gross changes will show there"
              .formatted(String.join(", ", unrelated)));
    }
  }
}

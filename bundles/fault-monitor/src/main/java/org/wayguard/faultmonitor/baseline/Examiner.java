package org.wayguard.faultmonitor.baseline;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayguard.api.ground.Health;
import org.wayguard.faultmonitor.baseline.Doubt.Cause;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Estimator;
import org.wayguard.faultmonitor.response.Response;

/** Judges windows against a model: screen, estimate, compare, decide. One thread uses it. */
public final class Examiner {
  /**
   * The outcome for a window.
   *
   * @param response absent where the status is unknown
   */
  public record Result(Health health, Optional<Response> response) {}

  /** With more of the frequencies beyond judging, a low T proves nothing. */
  private static final double NOVEL = 0.5;

  private final Model model;
  private final Analysis analysis;
  private final Estimator estimator;

  public Examiner(Model model) {
    this.model = model;
    analysis = model.analysis();
    estimator = analysis.estimator();
  }

  /** With this many samples more at either end, a sensor that fails at the very edge shows too. */
  public static int margin(Analysis analysis) {
    return 2 * Level.block(analysis.window());
  }

  /**
   * Judges the window in the middle of the samples, all of which are screened.
   *
   * @param samples a row for each input, then for each output, with NaN for a missing value
   */
  public Result examine(double[][] samples, Optional<String> surface, Instant time) {
    Baseline baseline = surface.map(model.surfaces()::get).orElse(null);
    if (baseline == null) {
      return unknown(Doubt.of(Cause.UNKNOWN_SURFACE), time);
    }
    List<Level> levels = Level.of(samples, analysis.window());
    Optional<Doubt> doubt = baseline.norm.screen(levels, analysis);
    if (doubt.isPresent()) {
      return unknown(doubt.get(), time);
    }
    Response response = estimator.estimate(samples, (samples[0].length - analysis.window()) / 2);
    doubt = baseline.norm.screen(response, analysis);
    if (doubt.isPresent()) {
      return unknown(doubt.get(), time);
    }
    Reference.Deviation deviation =
        baseline.reference.compare(
            response, baseline.norm.noise(levels, response), baseline.norm.excitation(levels));
    if (!deviation.t().stream().allMatch(Double::isFinite)) {
      return unknown(Doubt.of(Cause.BAD_DATA), time);
    }
    Health health = decide(deviation.t(), baseline, time);

    if (deviation.novelty() > NOVEL && !farBeyond(health, baseline)) {
      return unknown(Doubt.of(Cause.UNKNOWN_EXCITATION), time);
    }
    // Even a brief silence is the likelier cause of a deviation.
    return (health.status() == Health.Status.OK
            ? doubt
            : baseline.norm.silence(levels, analysis, 0))
        .map(silence -> unknown(silence, time))
        .orElse(new Result(health, Optional.of(response)));
  }

  /** New excitation lifts a healthy T by about a half, and a rattle makes new excitation itself. */
  private static boolean farBeyond(Health health, Baseline baseline) {
    return baseline.limits().entrySet().stream()
        .anyMatch(
            limit -> health.t().getOrDefault(limit.getKey(), 0.0) > 2 * limit.getValue().minor());
  }

  private Health decide(List<Double> deviations, Baseline baseline, Instant time) {
    Map<String, Double> t = new LinkedHashMap<>();
    Health.Status status = Health.Status.OK;
    for (Subset subset : model.subsets()) {
      double value = Math.rint(1000 * subset.t(deviations)) / 1000;
      t.put(subset.name(), value);
      Health.Status own = requireNonNull(baseline.limits().get(subset.name())).status(value);
      status = own.compareTo(status) > 0 ? own : status;
    }
    Optional<String> sensor =
        IntStream.range(0, deviations.size())
            .boxed()
            .max(Comparator.comparingDouble(deviations::get))
            .map(analysis.outputs()::get);
    return new Health(time, status, Optional.empty(), t, sensor);
  }

  private static Result unknown(Doubt doubt, Instant time) {
    return new Result(doubt.at(time), Optional.empty());
  }
}

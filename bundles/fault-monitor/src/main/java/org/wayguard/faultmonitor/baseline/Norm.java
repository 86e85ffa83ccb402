package org.wayguard.faultmonitor.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wayguard.faultmonitor.baseline.Doubt.Cause;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Response;

/**
 * How the signals usually look on one surface. It tells a faulty sensor or a lack of excitation
 * from a faulty vehicle.
 *
 * @param channels the inputs, then the outputs
 * @param fits of each output
 * @param weakest the least excitation that is judged, as a share of the usual
 * @param strongest the most
 */
record Norm(List<Channel> channels, List<Response.Fit> fits, double weakest, double strongest) {
  /** Sensor noise alone stays below this share of a channel's usual level; no vibration does. */
  private static final double SILENT = 0.15;

  /** An output with a larger share unexplained has nothing to do with the inputs. */
  static final double UNRELATED = 0.25;

  /**
   * Silence in this share of a window can be real, as before the rear wheels meet the first bump.
   */
  private static final double BRIEF = 0.125;

  /** The usual values of a {@link Level}. */
  record Channel(double spread, double meanBlock, double quietestBlock, double longestRun) {}

  /** What is wrong with the samples themselves. */
  Optional<Doubt> screen(List<Level> levels, Analysis analysis) {
    List<String> names = analysis.channels();
    return blame(Cause.MISSING_SAMPLES, names, c -> !levels.get(c).complete)
        .or(() -> when(Cause.STANDSTILL, all(names.size(), c -> share(levels, c) < SILENT)))
        .or(() -> silence(levels, analysis, BRIEF))
        .or(
            () ->
                blame(
                    Cause.DEAD_SENSOR,
                    names,
                    c -> stuck(levels, c, analysis) && levels.get(c).runOfZeros))
        .or(() -> blame(Cause.CLIPPING_SENSOR, names, c -> levels.get(c).clipped))
        .or(() -> blame(Cause.STUCK_SENSOR, names, c -> stuck(levels, c, analysis)))
        .or(() -> when(Cause.LOW_EXCITATION, excitation(levels) < weakest))
        .or(() -> when(Cause.UNKNOWN_SURFACE, excitation(levels) > strongest));
  }

  /** An output that gives loud noise, as an open input does, where it used to follow the inputs. */
  Optional<Doubt> screen(Response response, Analysis analysis) {
    return blame(
        Cause.DEAD_SENSOR,
        analysis.outputs(),
        o ->
            response.outputs().get(o).unexplained() > UNRELATED
                && fits.get(o).unexplained() < UNRELATED / 5);
  }

  /** The inputs' RMS as a share of the usual. */
  double excitation(List<Level> levels) {
    return Math.sqrt(
        IntStream.range(0, inputs())
            .mapToDouble(c -> Math.pow(share(levels, c), 2))
            .average()
            .orElseThrow());
  }

  /**
   * A window's noise power over the usual. Noise is either constant, as a sensor's is, or grows
   * with the excitation, as a non-linearity's does. The residuals say which, and are believed only
   * between those two, so that a rattle is never excused as noise.
   */
  double noise(List<Level> levels, Response response) {
    double excited = Math.pow(excitation(levels), 2);
    double seen =
        median(
            IntStream.range(0, fits.size())
                .mapToDouble(o -> response.outputs().get(o).noise() / fits.get(o).noise()));
    return Math.max(Math.min(1, excited), Math.min(Math.max(1, excited), seen));
  }

  private int inputs() {
    return channels.size() - fits.size();
  }

  private double share(List<Level> levels, int channel) {
    return levels.get(channel).spread / (channels.get(channel).spread() + Double.MIN_NORMAL);
  }

  private boolean stuck(List<Level> levels, int channel, Analysis analysis) {
    double limit = Math.max(8, 4 * channels.get(channel).longestRun());
    return levels.get(channel).longestRun >= Math.min(limit, analysis.window() / 8.0);
  }

  /** Silence in more than this share of the blocks, and in more than one, which can be chance. */
  Optional<Doubt> silence(List<Level> levels, Analysis analysis, double share) {
    int blocks = levels.get(0).blocks.length;
    return IntStream.range(0, blocks)
        .mapToObj(block -> silenceIn(block, levels, analysis))
        .flatMap(Optional::stream)
        .skip(Math.max(1, (long) (share * blocks)))
        .findFirst();
  }

  /** Finds a sensor that is silent while others go on, and a block in which all inputs are. */
  private Optional<Doubt> silenceIn(int block, List<Level> levels, Analysis analysis) {
    double[] shares = new double[channels.size()];
    Arrays.setAll(
        shares,
        c -> levels.get(c).blocks[block] / (channels.get(c).meanBlock() + Double.MIN_NORMAL));
    IntPredicate quiet =
        c ->
            shares[c] < SILENT && levels.get(c).blocks[block] < channels.get(c).quietestBlock() / 3;
    double others = median(Arrays.stream(shares).filter(share -> share >= SILENT));
    IntPredicate dead =
        c -> quiet.test(c) && shares[c] < SILENT * others && !stuck(levels, c, analysis);
    return when(Cause.LOW_EXCITATION, all(inputs(), quiet) && others < 4 * SILENT)
        .or(() -> blame(Cause.DEAD_SENSOR, analysis.channels(), dead));
  }

  private static boolean all(int count, IntPredicate holds) {
    return IntStream.range(0, count).allMatch(holds);
  }

  private static Optional<Doubt> when(Cause cause, boolean holds) {
    return holds ? Optional.of(Doubt.of(cause)) : Optional.empty();
  }

  private static Optional<Doubt> blame(Cause cause, List<String> names, IntPredicate faulty) {
    return IntStream.range(0, names.size())
        .filter(faulty)
        .mapToObj(c -> new Doubt(cause, Optional.of(names.get(c))))
        .findFirst();
  }

  /** Zero for no values. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? 0
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}

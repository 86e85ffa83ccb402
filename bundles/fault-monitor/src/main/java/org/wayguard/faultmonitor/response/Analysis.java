package org.wayguard.faultmonitor.response;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.MemoryBudget;
import org.wayguard.tables.Values;

/**
 * What is estimated, and how.
 *
 * @param rate samples a second
 * @param window samples for one estimate
 * @param low the first of the equidistant frequencies, in Hz
 * @param high the last
 * @param order of the local polynomials, or the number of ARX's lags
 * @param bins of the local window round each frequency
 */
public record Analysis(
    List<String> inputs,
    List<String> outputs,
    double rate,
    int window,
    Method method,
    double low,
    double high,
    int frequencies,
    int order,
    int bins) {
  public static final int PAPER_WINDOW = 4096;
  public static final int PAPER_FREQUENCIES = 20;

  private static final int PAPER_BINS = 31;
  private static final int MAX_INPUTS = 16;
  private static final int MAX_OUTPUTS = 64;

  /** Of memory: a sample is held as it came, in its window, and transformed. */
  private static final int SAMPLE_BYTES = 3 * Double.BYTES;

  /** What the paper's four inputs leave over in its 31 bins; they average the noise. */
  private static final int SPARE_BINS = 8;

  /** A rate may differ by this share, which no quartz does, but rounded time stamps suggest. */
  private static final double RATE_TOLERANCE = 0.01;

  public Analysis {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
  }

  /** With the paper's band of 4 to 100 Hz, as far as the rate and the window allow it. */
  public static Analysis of(
      List<String> inputs, List<String> outputs, double rate, int window, Method method) {
    // Anti-aliasing filters set in at about 0.4 of the rate; the first bins hold drift.
    double lowest = 2 * rate / window;
    double high = Math.min(Math.max(100, 5 * lowest), 0.4 * rate);
    double low = Math.max(lowest, Math.min(4, high / 5));
    return new Analysis(inputs, outputs, rate, window, method, low, high, PAPER_FREQUENCIES, 0, 0)
        .withOrder(method.defaultOrder());
  }

  public Analysis withBand(double from, double to, int count) {
    return new Analysis(inputs, outputs, rate, window, method, from, to, count, order, bins);
  }

  /** With the paper's local window, widened where the unknowns need it. */
  public Analysis withOrder(int value) {
    int unknowns = method.unknowns(inputs.size(), value);
    int width = method == Method.ETFE ? 2 * unknowns : Math.max(PAPER_BINS, unknowns + SPARE_BINS);
    return new Analysis(
        inputs, outputs, rate, window, method, low, high, frequencies, value, width | 1);
  }

  public Analysis withBins(int value) {
    return new Analysis(
        inputs, outputs, rate, window, method, low, high, frequencies, order, value);
  }

  /** This analysis, if it can be carried out. */
  public Analysis checked() throws BadInputException {
    require(rate >= 1 && rate <= 1e6, "the rate must be from 1 to 1000000 Hz");
    require(window >= 128 && window <= 1 << 17, "the window must be from 128 to 131072 samples");
    require(
        !inputs.isEmpty() && inputs.size() <= MAX_INPUTS,
        "there must be 1 to " + MAX_INPUTS + " inputs");
    require(
        !outputs.isEmpty() && outputs.size() <= MAX_OUTPUTS,
        "there must be 1 to " + MAX_OUTPUTS + " outputs");
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String channel : channels()) {
      require(!channel.isBlank(), "a channel has no name");
      require(seen.add(channel), "the channel " + channel + " is named twice");
    }
    require(
        low >= rate / window && low < high && high < rate / 2,
        "the band must rise, from %s Hz or more (rate / window) to under %s Hz (half the rate)"
            .formatted(brief(rate / window), brief(rate / 2)));
    require(frequencies >= 2 && frequencies <= 200, "there must be 2 to 200 frequencies");
    require(
        order >= 0 && order <= method.maxOrder(),
        "the order must be from 0 to " + method.maxOrder() + " for " + Values.code(method));
    int unknowns = method.unknowns(inputs.size(), order);
    require(
        bins > unknowns && bins <= 500,
        "the local window must hold more bins than its " + unknowns + " unknowns, and at most 500");
    int needed = Math.max(2 * bins + 4, method == Method.ARX ? 2 * Arx.unknowns(this) : 0);
    require(window >= needed, "the window must hold at least " + needed + " samples");
    MemoryBudget.require(
        (long) SAMPLE_BYTES * window * channels().size(),
        problem -> new BadInputException("the window " + problem));
    return this;
  }

  private static void require(boolean holds, String otherwise) throws BadInputException {
    if (!holds) {
      throw new BadInputException(otherwise);
    }
  }

  /** Why samples at another rate cannot be used, if they cannot. */
  public Optional<String> rateFault(double other) {
    return Math.abs(other / rate - 1) <= RATE_TOLERANCE
        ? Optional.empty()
        : Optional.of(
            "the rate is " + brief(other) + " Hz, but the model's is " + brief(rate) + " Hz");
  }

  /** A number for a message, to four digits. */
  public static String brief(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number, new MathContext(4)).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  /** The inputs, then the outputs: the order of a window's rows. */
  public List<String> channels() {
    return Stream.concat(inputs.stream(), outputs.stream()).toList();
  }

  /** In Hz. */
  public double frequency(int index) {
    return low + (high - low) * index / (frequencies - 1);
  }

  public Estimator estimator() {
    return switch (method) {
      case LRM -> new LocalModel(this, order, true);
      case ETFE -> new LocalModel(this, 0, false);
      case ARX -> new Arx(this);
    };
  }
}

package org.wayguard.faultmonitor.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Method;
import picocli.CommandLine.Option;

/** The options that say what is estimated and how, as a picocli mixin. */
final class AnalysisOptions {
  private static final Pattern BAND = Pattern.compile("(\\d+(?:\\.\\d+)?)[-:,](\\d+(?:\\.\\d+)?)");

  @Option(names = "--rate", required = true, paramLabel = "HZ", description = "Samples a second.")
  private double rate;

  @Option(
      names = "--inputs",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "The sensors where the road's forces enter.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--outputs",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "The sensors beyond the parts to watch.")
  private List<String> outputs = new ArrayList<>();

  @Option(
      names = "--window",
      paramLabel = "SAMPLES",
      description = "Longer is slower and more sensitive. Default: 4096.")
  private int window = Analysis.PAPER_WINDOW;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "lrm (the default), etfe or arx.")
  private Method method = Method.LRM;

  @Option(
      names = "--band",
      paramLabel = "LOW-HIGH",
      description = "In Hz. Default: 4-100, but at most 0.4 of the rate.")
  private @Nullable String band;

  @Option(names = "--frequencies", paramLabel = "N", description = "In the band. Default: 20.")
  private int frequencies = Analysis.PAPER_FREQUENCIES;

  @Option(names = "--order", paramLabel = "N", description = "Default: 3 for lrm, 8 for arx.")
  private @Nullable Integer order;

  @Option(
      names = "--bins",
      paramLabel = "N",
      description = "Round each frequency. Default for lrm: 31, or more for over four inputs.")
  private @Nullable Integer bins;

  Analysis analysis() throws BadInputException {
    Analysis usual =
        Analysis.of(
            FileOptions.trimmed(inputs), FileOptions.trimmed(outputs), rate, window, method);
    Analysis chosen = usual.withBand(usual.low(), usual.high(), frequencies);
    if (band != null) {
      Matcher ends = BAND.matcher(band);
      if (!ends.matches()) {
        throw new BadInputException("--band takes two frequencies in Hz, such as 4-100");
      }
      chosen =
          usual.withBand(
              Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2)), frequencies);
    }
    chosen = order == null ? chosen : chosen.withOrder(order);
    return (bins == null ? chosen : chosen.withBins(bins)).checked();
  }
}

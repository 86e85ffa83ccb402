package org.wayguard.faultmonitor.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.faultmonitor.response.Analysis;

/**
 * Outputs that share a T-statistic.
 *
 * @param outputs their places among the analysis's outputs
 */
public record Subset(String name, List<Integer> outputs) {
  public static final String ALL = "all";

  /** With these bounds, the T-statistics fit a health message. */
  private static final int MAX_SUBSETS = 64;

  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_. -]{1,32}");

  /** {@link #ALL}, then the named ones. */
  public static List<Subset> of(Map<String, List<String>> named, Analysis analysis)
      throws BadInputException {
    if (named.size() > MAX_SUBSETS) {
      throw new BadInputException("there can be at most " + MAX_SUBSETS + " subsets");
    }
    List<String> outputs = analysis.outputs();
    List<Subset> subsets = new ArrayList<>();
    subsets.add(new Subset(ALL, IntStream.range(0, outputs.size()).boxed().toList()));
    for (Map.Entry<String, List<String>> entry : named.entrySet()) {
      String name = checkName("subset", entry.getKey());
      if (name.equals(ALL) || entry.getValue().isEmpty()) {
        throw new BadInputException(
            "a subset needs a name other than 'all', and outputs: NAME=C,D");
      }
      for (String member : entry.getValue()) {
        if (!outputs.contains(member)) {
          throw new BadInputException(
              "the subset %s names '%s', which is not among the outputs %s"
                  .formatted(name, member, String.join(", ", outputs)));
        }
      }
      subsets.add(
          new Subset(name, entry.getValue().stream().distinct().map(outputs::indexOf).toList()));
    }
    return List.copyOf(subsets);
  }

  static String checkName(String kind, String name) throws BadInputException {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "a %s's name takes 1 to 32 letters, digits, spaces, '.', '-' and '_', not '%s'"
              .formatted(kind, name));
    }
    return name;
  }

  /** The mean of its outputs' T. */
  double t(List<Double> deviations) {
    return outputs.stream().mapToDouble(deviations::get).average().orElseThrow();
  }
}

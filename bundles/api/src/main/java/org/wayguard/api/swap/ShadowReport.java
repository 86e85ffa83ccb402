package org.wayguard.api.swap;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;

/**
 * How a candidate has fared beside the version that decides.
 *
 * @param compared arrivals that both have seen
 * @param skipped arrivals that the candidate missed because it fell behind
 * @param failures calls in which it threw or hung
 * @param kinds how often each kind of disagreement came up, such as {@code verdict approved ->
 *     erroneous}
 * @param latest the last few disagreements, oldest first
 * @param latency of its recent calls; absent before the first
 */
public record ShadowReport(
    long compared,
    long disagreements,
    long skipped,
    long failures,
    Map<String, Long> kinds,
    List<Disagreement> latest,
    Optional<Latency> latency) {

  /**
   * Where the two differed.
   *
   * @param frame the judgement's sequence number; absent for an ego state
   */
  public record Disagreement(
      OptionalLong frame, Instant time, OptionalLong station, String kind, String detail) {}

  /** Seconds for one call. */
  public record Latency(double median, double p99, double max) {}

  public ShadowReport {
    kinds = Collections.unmodifiableMap(new TreeMap<>(kinds));
    latest = List.copyOf(latest);
  }
}

package org.wayguard.replay;

import java.util.Locale;
import org.wayguard.api.swap.Candidates;
import org.wayguard.api.swap.ShadowReport;

/** How a candidate has fared beside the version that decided, for people. */
final class ShadowSection {
  private ShadowSection() {}

  static String of(Candidates.Candidate candidate) {
    ShadowReport report = candidate.report();
    StringBuilder text = new StringBuilder();
    text.append(
        Words.wrap(
            "In the shadow, %s: %s compared, %s, %s%s"
                .formatted(
                    candidate.name(),
                    Words.number(report.compared()),
                    Words.count(report.disagreements(), "disagreement"),
                    Words.count(report.failures(), "failure"),
                    report.skipped() == 0
                        ? ""
                        : ", " + Words.number(report.skipped()) + " skipped"),
            2));
    report
        .kinds()
        .forEach(
            (kind, count) -> text.append(Words.wrap("  " + kind + ": " + Words.number(count), 4)));
    if (!report.latest().isEmpty()) {
      text.append("  The latest\n");
      report.latest().forEach(one -> text.append(Words.wrap("    " + describe(one), 6)));
    }
    report
        .latency()
        .ifPresent(
            latency ->
                text.append(
                    String.format(
                        Locale.ROOT,
                        "  A call took %.3f ms at the median, %.3f ms at p99, %.3f ms at most\n",
                        latency.median() * 1e3,
                        latency.p99() * 1e3,
                        latency.max() * 1e3)));
    return text.toString();
  }

  private static String describe(ShadowReport.Disagreement one) {
    return (one.frame().isPresent()
            ? "frame " + one.frame().getAsLong()
            : "ego state at " + one.time())
        + (one.station().isPresent() ? ", station " + one.station().getAsLong() : "")
        + ": "
        + one.kind()
        + (one.detail().isEmpty() ? "" : " (" + one.detail() + ")");
  }
}

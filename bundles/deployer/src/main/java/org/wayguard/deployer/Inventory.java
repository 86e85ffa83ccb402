package org.wayguard.deployer;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.framework.Bundle;
import org.wayguard.api.data.Fields;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.deployer.JournalEntry.Subject;

/** The rows of {@code bundle list}: Wayguard's own bundles and those that were added. */
record Inventory(Switchboard switchboard, Installer installer, Succession succession) {
  /** An installed bundle. */
  record Item(
      Subject subject,
      String state,
      Optional<Succession.Remainder> probation,
      Optional<ShadowReport> shadow) {
    Fields fields() {
      return subject
          .fields()
          .and("state", state)
          .and(
              "probation",
              probation.map(
                  left ->
                      Fields.of("seconds", Math.ceil(left.seconds())).and("frames", left.frames())))
          .and("shadow", shadow.map(Inventory::fields));
    }

    /** The same in few words, for a table. */
    String remark() {
      return probation
          .map(left -> left + " to go")
          .or(() -> shadow.map(report -> score(report) + latency(report)))
          .orElse("");
    }
  }

  List<Item> items() {
    return installer.bundles().stream()
        .filter(
            bundle ->
                !installer.isFixed(bundle)
                    || String.valueOf(bundle.getSymbolicName()).startsWith("org.wayguard."))
        .sorted(Comparator.comparing(Bundle::getSymbolicName))
        .map(this::item)
        .toList();
  }

  static String score(ShadowReport report) {
    return report.disagreements()
        + " disagreements in "
        + report.compared()
        + " messages"
        + (report.failures() > 0 ? ", " + report.failures() + " failures" : "")
        + (report.skipped() > 0 ? ", " + report.skipped() + " skipped" : "");
  }

  static Fields fields(ShadowReport.Disagreement one) {
    return Fields.of("frame", one.frame())
        .and("time", one.time())
        .and("station", one.station())
        .and("kind", one.kind())
        .and("detail", one.detail());
  }

  private Item item(Bundle bundle) {
    Optional<ShadowReport> shadow = switchboard.report(bundle.getBundleId());
    boolean decides =
        switchboard
            .deciding(bundle.getSymbolicName())
            .equals(OptionalLong.of(bundle.getBundleId()));
    Optional<Succession.Remainder> probation = succession.remainder(bundle).filter(left -> decides);
    String state;
    if (decides) {
      state = probation.isPresent() ? "probation" : "deciding";
    } else if (installer.isLeaving(bundle)) {
      state = "leaving";
    } else if (shadow.isPresent()) {
      state = "shadow";
    } else {
      state = installer.isFixed(bundle) ? "fixed" : "standby";
    }
    return new Item(Subject.of(bundle), state, probation, shadow);
  }

  private static Fields fields(ShadowReport report) {
    return Fields.of("compared", report.compared())
        .and("disagreements", report.disagreements())
        .and("skipped", report.skipped())
        .and("failures", report.failures())
        .and("kinds", report.kinds())
        .and("latest", report.latest().stream().map(Inventory::fields).toList())
        .and(
            "latency",
            report
                .latency()
                .map(
                    one ->
                        Fields.of("median", one.median())
                            .and("p99", one.p99())
                            .and("max", one.max())));
  }

  private static String latency(ShadowReport report) {
    return report
        .latency()
        .map(
            one ->
                String.format(
                    Locale.ROOT,
                    "; a call takes %.3f ms (median), %.3f ms (p99)",
                    one.median() * 1e3,
                    one.p99() * 1e3))
        .orElse("");
  }
}

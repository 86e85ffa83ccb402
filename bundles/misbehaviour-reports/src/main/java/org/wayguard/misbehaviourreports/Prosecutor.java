package org.wayguard.misbehaviourreports;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Fields;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;
import org.wayguard.recency.RecencyTable;

/** Decides, for one run, which erroneous messages become reports. */
final class Prosecutor implements Application.Instance {
  /**
   * The state is a list: the evidence, the times of the last reports, the quotas and the counts.
   */
  private static final int LAYOUT = 1;

  /** What a third party brings about by replaying or relaying an honest sender's frames. */
  private static final Set<String> SECOND_HAND = Set.of("stale", "out-of-range");

  private final Supplier<ReportSettings> settings;
  private final Evidence evidence;
  private final Archive archive;
  private final Application.Context context;
  private final RecencyTable<Sender, Instant> reported = new RecencyTable<>();

  // Apart, so that a flood which anyone can send does not crowd out reports on certificate holders.
  private final Quota trustedQuota = new Quota();
  private final Quota otherQuota = new Quota();

  private long reports;
  private long withheld;

  Prosecutor(
      Supplier<ReportSettings> settings,
      Evidence evidence,
      Archive archive,
      Application.Context context,
      Optional<Handover> predecessor) {
    this.settings = settings;
    this.evidence = evidence;
    this.archive = archive;
    this.context = context;
    if (predecessor.isPresent() && predecessor.get().version() == LAYOUT) {
      List<?> state = (List<?>) predecessor.get().state();
      evidence.restore((List<?>) state.get(0));
      reported.restore(state.get(1));
      trustedQuota.restore((List<?>) state.get(2));
      otherQuota.restore((List<?>) state.get(3));
      reports = (Long) state.get(4);
      withheld = (Long) state.get(5);
    }
  }

  @Override
  public Optional<Handover> handOver() {
    return Optional.of(
        new Handover(
            LAYOUT,
            List.of(
                evidence.snapshot(),
                reported.snapshot(),
                trustedQuota.snapshot(),
                otherQuota.snapshot(),
                reports,
                withheld)));
  }

  @Override
  public List<Bulletin> judged(Judgement judgement) {
    ReportSettings limits = settings.get();
    int bound = limits.maxSenders();
    evidence.noteCertificate(judgement, bound);
    if (judgement.verdict().isEmpty() || !firstHand(judgement)) {
      return List.of();
    }
    Sender sender = judgement.sender().orElseThrow();
    List<Bulletin> bulletins =
        judgement.verdict().get() == Verdict.ERRONEOUS
            ? report(sender, judgement, limits)
            : List.of();
    evidence.note(sender, judgement, limits.framesBefore(), bound);
    return bulletins;
  }

  private static boolean firstHand(Judgement judgement) {
    for (Reason reason : judgement.reasons()) {
      if (SECOND_HAND.contains(reason.code())) {
        return false;
      }
    }
    return !judgement.copy() && judgement.authentication().signature() != SignatureStatus.INVALID;
  }

  private List<Bulletin> report(Sender sender, Judgement offence, ReportSettings limits) {
    Instant now = offence.time();
    boolean trusted = offence.authentication().trusted();
    // All station ids under one certificate are one culprit.
    Sender culprit = sender.signer().isPresent() ? new Sender(sender.signer(), 0) : sender;
    if (reported
            .get(culprit)
            .filter(last -> Math.abs(Seconds.between(last, now)) < limits.interval())
            .isPresent()
        || !(trusted ? trustedQuota : otherQuota).take(now, limits.rate())) {
      withheld++;
      return List.of();
    }
    reported.put(culprit, now, trusted, limits.maxSenders());
    reports++;
    Fields report = Accusation.of(sender, offence, evidence.against(sender, offence));
    if (limits.maxFiles() > 0) {
      context
          .home()
          .ifPresent(
              home ->
                  archive.keep(
                      home.folder()
                          .resolve(ReportsApplication.NAME)
                          .resolve(trusted ? "trusted" : "other"),
                      sender.station(),
                      report,
                      limits.maxFiles()));
    }
    return List.of(new Bulletin(ReportsApplication.NAME, report));
  }

  @Override
  public Map<String, Object> status(Instant now) {
    return Fields.of("reports", reports)
        .and("withheld", withheld)
        .and("unwritten", archive.unwritten())
        .and("senders", evidence.senders());
  }
}

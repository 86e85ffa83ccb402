package org.wayguard.replay;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;
import org.wayguard.reports.Report;
import org.wayguard.tables.Values;

/** The report's line for each certificate that frames named, in order of appearance. */
final class SignerTable {
  private static final int MAX_STATIONS = 4;

  private static final class Use {
    final Set<Long> stations = new LinkedHashSet<>();
    final Counts<SignatureStatus> signatures = new Counts<>();
    final Counts<CertificateStatus> certificates = new Counts<>();
    final Instant first;
    Instant last;

    Use(Instant first) {
      this.first = first;
      last = first;
    }
  }

  private final Map<CertificateId, Use> uses = new LinkedHashMap<>();
  private long framesLeftOut;

  void add(Judgement judgement) {
    Authentication mark = judgement.authentication();
    if (mark.signer().isEmpty()) {
      return;
    } else if (uses.size() == FieldReport.MAX_LINES && !uses.containsKey(mark.signer().get())) {
      framesLeftOut++;
      return;
    }
    Use use = uses.computeIfAbsent(mark.signer().get(), id -> new Use(judgement.time()));
    use.last = judgement.time();
    use.signatures.add(mark.signature());
    mark.certificate().ifPresent(use.certificates::add);
    if (use.stations.size() <= MAX_STATIONS) {
      judgement.message().ifPresent(message -> use.stations.add(message.station()));
    }
  }

  void addTo(Report page) {
    page.heading("Signers");
    if (uses.isEmpty()) {
      page.paragraph("No frame names a signer.");
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "certificate", "stations", "signatures", "certificate's state", "first heard", "for"));
    uses.forEach(
        (id, use) ->
            rows.add(
                List.of(
                    id.toString(),
                    use.stations.stream()
                            .limit(MAX_STATIONS)
                            .map(String::valueOf)
                            .collect(Collectors.joining(", "))
                        + (use.stations.size() > MAX_STATIONS ? " and more" : ""),
                    use.signatures.list(Values::code),
                    use.certificates.total() == 0
                        ? "never seen"
                        : use.certificates.list(Values::code),
                    Words.moment(use.first),
                    Words.duration(Seconds.between(use.first, use.last)))));
    page.table(rows);
    if (framesLeftOut > 0) {
      page.paragraph("Left out: " + Words.count(framesLeftOut, "frame") + " of later signers.");
    }
  }
}

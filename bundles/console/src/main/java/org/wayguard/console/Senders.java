package org.wayguard.console;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Fields;
import org.wayguard.api.message.Cam;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.station.Judgement;

/**
 * The latest CAM of each sender. The deciding thread writes, and any other reads without a lock.
 */
final class Senders {
  /** Beyond it a newcomer is left off until another has fallen silent. */
  static final int MAX = 1000;

  /** Long enough for the eye to see that a vehicle has gone, and what was last held against it. */
  private static final long LINGER_NANOS = TimeUnit.SECONDS.toNanos(10);

  private record Flag(Instant time, List<Reason> reasons) {}

  /** It holds no judgement, whose frame can have 64 KiB. */
  private record Heard(
      long nanos,
      Cam cam,
      Authentication authentication,
      Verdict verdict,
      List<Reason> reasons,
      Map<String, Double> measures,
      long messages,
      long erroneous,
      Optional<Flag> flag) {}

  private final Map<Sender, Heard> heard = new ConcurrentHashMap<>();

  void hear(Sender sender, Cam cam, Judgement judgement, long nanos) {
    Heard before = heard.get(sender);
    if (before == null && full()) {
      return;
    }
    Verdict verdict = judgement.verdict().orElse(Verdict.NEUTRAL);
    boolean erroneous = verdict == Verdict.ERRONEOUS;
    Optional<Flag> earlier = before == null ? Optional.empty() : before.flag();
    heard.put(
        sender,
        new Heard(
            nanos,
            cam,
            judgement.authentication(),
            verdict,
            judgement.reasons(),
            judgement.measures(),
            (before == null ? 0 : before.messages()) + 1,
            (before == null ? 0 : before.erroneous()) + (erroneous ? 1 : 0),
            erroneous ? Optional.of(new Flag(judgement.time(), judgement.reasons())) : earlier));
  }

  void forgetSilent(long nanos) {
    heard.values().removeIf(one -> nanos - one.nanos() > LINGER_NANOS);
  }

  boolean full() {
    return heard.size() >= MAX;
  }

  List<Map<String, Object>> rows(long nanos, Map<Sender, Double> trust) {
    List<Map<String, Object>> rows = new ArrayList<>();
    heard.forEach(
        (sender, one) -> rows.add(row(sender, one, nanos, Optional.ofNullable(trust.get(sender)))));
    return rows;
  }

  /** Names a sender in the page, where one station id can come from several signers. */
  static String id(Sender sender) {
    return sender.station() + sender.signer().map(signer -> "/" + signer).orElse("");
  }

  private static Map<String, Object> row(
      Sender sender, Heard one, long nanos, Optional<Double> trust) {

    Map<String, Object> row = new LinkedHashMap<>();
    row.put("id", id(sender));
    row.put("station", sender.station());
    row.put("type", one.cam().stationType());
    row.put("age", Math.max(0, TimeUnit.NANOSECONDS.toMillis(nanos - one.nanos())) / 1e3);
    row.putAll(Places.of(one.cam().motion()));
    row.put("length", one.cam().length());
    row.put("width", one.cam().width());
    row.put("signature", one.authentication().signature());
    row.put("certificate", one.authentication().certificate());
    row.put("verdict", one.verdict());
    row.put("reasons", reasons(one.reasons()));
    row.put("deviation", Optional.ofNullable(one.measures().get(Finding.DEVIATION)));
    row.put("trust", trust);
    row.put("messages", one.messages());
    row.put("erroneous", one.erroneous());
    row.put(
        "flag",
        one.flag()
            .map(flag -> Fields.of("time", flag.time()).and("reasons", reasons(flag.reasons()))));
    return row;
  }

  private static List<Fields> reasons(List<Reason> reasons) {
    return reasons.stream()
        .map(reason -> Fields.of("code", reason.code()).and("detail", reason.detail()))
        .toList();
  }
}

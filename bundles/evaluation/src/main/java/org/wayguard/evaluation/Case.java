package org.wayguard.evaluation;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.time.Seconds;

/**
 * What is done to an input before it is judged.
 *
 * @param liars the share of senders that lie, each from a third of its way on
 * @param loss the share of messages that are dropped
 */
record Case(Lie lie, double liars, double loss, long seed) {
  /** The arrivals of the {@code index}th stretch of an input. Every case picks the same liars. */
  List<Labelled> apply(Stretch stretch, int index) {
    SplittableRandom random = new SplittableRandom(seed * 1_000_003 + index);
    SplittableRandom channel = random.split();
    List<Labelled> sent =
        lie == Lie.NONE ? stretch.arrivals() : falsify(stretch.arrivals(), random);
    return sent.stream()
        .filter(one -> one.cam().isEmpty() || channel.nextDouble() >= loss)
        .toList();
  }

  private List<Labelled> falsify(List<Labelled> arrivals, SplittableRandom random) {
    SortedMap<Long, List<TraceRow>> senders = new TreeMap<>();
    for (Labelled one : arrivals) {
      if (one.arrival() instanceof TraceRow row
          && !one.lie()
          && row.cam().motion().position().isPresent()) {
        senders.computeIfAbsent(row.cam().station(), id -> new ArrayList<>()).add(row);
      }
    }
    List<Long> order = new ArrayList<>(senders.keySet());
    Collections.shuffle(order, new Random(random.nextLong()));
    int count =
        liars == 0
            ? 0
            : Math.min(order.size(), Math.max(1, (int) Math.round(liars * order.size())));

    Set<Arrival> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Labelled> all = new ArrayList<>();
    for (long station : order.subList(0, count)) {
      List<TraceRow> rows = requireNonNull(senders.get(station));
      int onset = onsetOf(rows);
      Liar liar =
          new Liar(lie, rows.get(onset), victim(senders, order, rows.get(onset)), random.split());
      for (int i = onset; i < rows.size(); i++) {
        replaced.add(rows.get(i));
        all.addAll(liar.tell(rows.get(i), rows.get(Math.min(i + 1, rows.size() - 1)).time()));
      }
    }
    return Stream.concat(
            arrivals.stream().filter(one -> !replaced.contains(one.arrival())), all.stream())
        .sorted(Comparator.comparing(one -> one.arrival().time()))
        .toList();
  }

  private static int onsetOf(List<TraceRow> rows) {
    Instant first = rows.get(0).time();
    double third = Seconds.between(first, rows.get(rows.size() - 1).time()) / 3;
    return (int) rows.stream().takeWhile(row -> Seconds.between(first, row.time()) < third).count();
  }

  /** Another sender that is on the air at the onset, or else the liar's own past. */
  private static List<TraceRow> victim(
      Map<Long, List<TraceRow>> senders, List<Long> order, TraceRow onset) {
    return order.stream()
        .filter(station -> station != onset.cam().station())
        .map(station -> requireNonNull(senders.get(station)))
        .filter(
            rows ->
                rows.get(0).time().isBefore(onset.time())
                    && rows.get(rows.size() - 1).time().isAfter(onset.time()))
        .findFirst()
        .orElseGet(() -> requireNonNull(senders.get(onset.cam().station())));
  }
}

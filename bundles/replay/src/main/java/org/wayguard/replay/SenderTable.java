package org.wayguard.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayguard.api.message.Message;
import org.wayguard.api.station.Judgement;
import org.wayguard.reports.Report;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;

/** The summary's line for each sender, worst first. */
final class SenderTable {
  /** At this bound the sender that was heard longest ago is kept only if it is among the worst. */
  static final int MAX_TALLIES = 20_000;

  static final int MAX_LINES = 30;

  private final Map<SenderTally.Key, SenderTally> tallies = new LinkedHashMap<>(16, 0.75f, true);
  private final List<SenderTally> worstRetired = new ArrayList<>();
  private long senders;
  private long faultySenders;

  void add(Judgement judgement, Message message) {
    SenderTally.Key key = SenderTally.Key.of(message, judgement.authentication());
    int known = tallies.size();
    SenderTally tally = tallies.computeIfAbsent(key, SenderTally::new);
    senders += tallies.size() - known;
    boolean wasClean = tally.faults() == 0 || key.forged();
    tally.add(judgement, message);
    faultySenders += wasClean && !key.forged() && tally.faults() > 0 ? 1 : 0;
    if (tallies.size() > MAX_TALLIES) {
      Iterator<SenderTally> eldest = tallies.values().iterator();
      worstRetired.add(eldest.next());
      eldest.remove();
      worstRetired.sort(SenderTally.WORST_FIRST);
      worstRetired.subList(Math.min(MAX_LINES, worstRetired.size()), worstRetired.size()).clear();
    }
  }

  /** How many there were. One that returns after it has been retired counts again. */
  long senders() {
    return senders;
  }

  /** How many of them sent an erroneous message. */
  long faultySenders() {
    return faultySenders;
  }

  private List<Map<String, Object>> worst(int lines) {
    return Stream.concat(tallies.values().stream(), worstRetired.stream())
        .sorted(SenderTally.WORST_FIRST)
        .limit(lines)
        .map(SenderTally::row)
        .toList();
  }

  private static List<String> columnsOf(List<Map<String, Object>> rows) {
    return SenderTally.COLUMNS.stream()
        .filter(column -> rows.stream().anyMatch(row -> row.containsKey(column)))
        .toList();
  }

  void addTo(Report page, int lines) {
    List<Map<String, Object>> rows = worst(lines);
    List<String> columns = columnsOf(rows);
    List<List<String>> cells = new ArrayList<>(List.of(columns));
    rows.forEach(
        row ->
            cells.add(
                columns.stream().map(column -> row.getOrDefault(column, "").toString()).toList()));
    page.table(cells);
    if (senders > rows.size()) {
      page.paragraph("And " + Words.count(senders - rows.size(), "more sender") + ".");
    }
  }

  void print(OutputStream out) throws IOException {
    List<Map<String, Object>> rows = worst(MAX_LINES);
    try (RowWriter table = RowWriter.open(Format.TABLE, out, columnsOf(rows))) {
      for (Map<String, Object> row : rows) {
        table.write(row);
      }
    }
    if (senders > rows.size()) {
      String more = Words.count(senders - rows.size(), "more sender");
      out.write(
          ("and " + more + "; --format csv gives every frame\n").getBytes(StandardCharsets.UTF_8));
    }
  }
}

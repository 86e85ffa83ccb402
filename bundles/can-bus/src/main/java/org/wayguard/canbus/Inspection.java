package org.wayguard.canbus;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.Values;

/**
 * Decodes one log. The same id means different things on different buses, so where several files
 * know a frame, it goes to the one that has alone known most frames of that bus so far.
 */
final class Inspection {
  /** Further buses share one tally; no vehicle has so many. */
  private static final int MAX_BUSES = 256;

  private final InputFile log;
  private final List<Dbc> files;
  private final Map<String, long[]> knownAlone = new HashMap<>();
  private final Map<DbcMessage, String> firstBus = new HashMap<>();
  private final Set<String> warned = new HashSet<>();
  private long number;

  Inspection(InputFile log, List<Dbc> files) {
    this.log = log;
    this.files = files;
  }

  void write(RowWriter rows) throws BadInputException, IOException {
    CandumpLog lines = new CandumpLog(log);
    boolean any = false;
    for (Optional<CandumpLine> next = lines.next(); next.isPresent(); next = lines.next()) {
      number = lines.number();
      CandumpLine line = next.get();
      Optional<DbcMessage> message =
          line.traffic().kind() == Traffic.Kind.DATA ? choose(line.traffic()) : Optional.empty();
      if (message.isPresent()) {
        rows.write(row(line, message.get()));
        any = true;
      }
    }
    if (!any) {
      log.warn(
          "no frame has an id of "
              + files.stream().map(Dbc::name).collect(Collectors.joining(" or ")));
    }
  }

  private Map<String, Object> row(CandumpLine line, DbcMessage message) {
    CanFrame frame = line.traffic().frame();
    String bus = line.traffic().bus();
    String first = firstBus.computeIfAbsent(message, unseen -> bus);
    if (!first.equals(bus) && warned.add("buses")) {
      warn(
          "the id of "
              + message.name()
              + " is on both "
              + first
              + " and "
              + bus
              + ", and may mean something else on one of them; go by the field 'bus', or inspect each bus's lines with its own DBC file");
    }
    if (frame.data().length() < message.length() && warned.add("short " + message.name())) {
      warn(
          message.name()
              + " has "
              + frame.data().length()
              + " of its "
              + message.length()
              + " bytes; in such frames, the signals beyond the end are left out");
    }
    if (line.stamp() == CandumpLine.Stamp.LOCAL && warned.add("zone")) {
      warn("the times name no zone, and are taken as UTC");
    }
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("line", number);
    row.put("time", line.time());
    row.put("bus", bus);
    row.put("id", frame.id());
    row.put("extended", frame.extended());
    row.put("message", message.name());
    row.put("signals", message.decode(frame.data()));
    return row;
  }

  private Optional<DbcMessage> choose(Traffic traffic) {
    boolean room = knownAlone.size() < MAX_BUSES || knownAlone.containsKey(traffic.bus());
    long[] tally =
        knownAlone.computeIfAbsent(room ? traffic.bus() : "", bus -> new long[files.size()]);
    int best = -1;
    int knowing = 0;
    for (int i = 0; i < files.size(); i++) {
      if (files.get(i).find(traffic.frame()).isPresent()) {
        knowing++;
        best = best < 0 || tally[i] > tally[best] ? i : best;
      }
    }
    if (knowing == 0) {
      return Optional.empty();
    } else if (knowing == 1) {
      tally[best]++;
    } else if (room && warned.add("choice " + traffic.bus() + " " + best)) {
      warn(
          "several DBC files know the id "
              + traffic.frame().id()
              + "; on "
              + traffic.bus()
              + ", such ids are read with "
              + files.get(best).name());
    }
    return files.get(best).find(traffic.frame());
  }

  private void warn(String warning) {
    log.warn("line " + number + ": " + Values.printable(warning));
  }
}

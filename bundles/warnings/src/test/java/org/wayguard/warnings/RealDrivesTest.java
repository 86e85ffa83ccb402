package org.wayguard.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Fields;
import org.wayguard.api.station.TraceRow;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.trafficfiles.TrafficFile;

/** Counts the warnings on real drives without an accident, with every message believed. */
class RealDrivesTest {

  @ParameterizedTest
  @CsvSource({
    "platoon-35mph, 1, 0",
    "platoon-55mph, 1, 6",
    "lane-change, 1, 34",
    "ngsim-us101, 10, 5"
  })
  void ordinaryDrivingWarnsNoMoreThanTheManualSays(String name, int everyNthAsEgo, int documented)
      throws Exception {
    List<TraceRow> rows = new ArrayList<>();
    try (InputFile file =
        InputFile.open(Prerequisite.data("traces/" + name + ".csv.gz"), warning -> {})) {
      TrafficFile trace = TrafficFile.open(file);
      for (var row = trace.next(); row.isPresent(); row = trace.next()) {
        rows.add((TraceRow) row.get());
      }
    }
    Map<Long, List<TraceRow>> byStation =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.cam().station(), TreeMap::new, Collectors.toList()));
    List<List<TraceRow>> drives = List.copyOf(byStation.values());
    List<Fields> warnings = new ArrayList<>();
    double minutes = 0;
    for (int i = 0; i < drives.size(); i += everyNthAsEgo) {
      List<TraceRow> own = drives.get(i);
      long ego = own.get(0).cam().station();
      Cockpit cockpit = new Cockpit(Map.of());
      for (TraceRow row : rows) {
        if (row.cam().station() == ego) {
          cockpit.locate(row.asEgo());
        } else if (row.time().isAfter(own.get(0).time())
            && row.time().isBefore(own.get(own.size() - 1).time())) {
          cockpit.hear(row.cam());
        }
      }
      minutes += own.size() / 600.0;

      warnings.addAll(cockpit.warnings);
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f minutes, %s%n",
        name,
        minutes,
        warnings.stream()
            .collect(Collectors.groupingBy(row -> row.get("type"), Collectors.counting())));
    assertThat(warnings).hasSizeLessThanOrEqualTo(documented);
  }
}

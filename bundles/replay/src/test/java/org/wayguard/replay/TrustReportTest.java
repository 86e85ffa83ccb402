package org.wayguard.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.Fields;
import org.wayguard.testsupport.Radio;

class TrustReportTest {
  @TempDir Path folder;

  private static Fields row(double second, double total, OptionalLong mio) {
    return Fields.of("time", Radio.START.plusMillis(Math.round(second * 1000)))
        .and("total", total)
        .and("mio", OptionalDouble.empty())
        .and("mioStation", mio)
        .and("headway", OptionalDouble.of(1.5))
        .and("parts", Map.of("mio", Map.of("radarMatch", total)));
  }

  private String page(Stream<Fields> rows) throws Exception {
    Path file = folder.resolve("trust.html");
    TrustReport report = new TrustReport(file);
    rows.forEach(report::add);
    report.write("drive.csv");
    return Files.readString(file).replace("&quot;", "'");
  }

  /** A step from 1 to 0 becomes a ramp of twelve seconds round it. */
  @Test
  void theAverageIsCentredAndSpansItsWindow() {
    Timeline timeline = new Timeline();
    for (int tenth = 0; tenth < 600; tenth++) {
      timeline.advance(tenth / 10.0);
      if (tenth < 500) {
        timeline.add("", "total", tenth < 300 ? 1 : 0);
      }
    }
    SortedMap<Double, OptionalDouble> line = timeline.average("", "total", 12);
    // To within a slot and a sample: 0.225 s of the twelve.
    line.headMap(50.0)
        .forEach(
            (second, mean) ->
                assertThat(mean.orElseThrow())
                    .isCloseTo(Math.max(0, Math.min(1, (36 - second) / 12)), within(0.019)));
    assertThat(line.tailMap(50.0).values()).containsOnly(OptionalDouble.empty());
  }

  @Test
  void aLongDriveKeepsItsMeansInAFixedNumberOfSlots() {
    Timeline timeline = new Timeline();
    for (int second = 0; second < 86_400; second++) {
      timeline.advance(second);
      timeline.add("", "total", second % 2);
      timeline.add("parts", "part " + second, 1);
      timeline.mark("MIO " + second);
    }
    assertThat(timeline.average("", "total", 12).values())
        .hasSizeBetween(900, 1800)
        .containsOnly(OptionalDouble.of(0.5));
    assertThat(timeline.marks())
        .hasSizeLessThanOrEqualTo(1800)
        .containsEntry(86_399.0, "MIO 86399");
    assertThat(timeline.names("parts")).hasSize(199);
  }

  @Test
  void thePageHasThePartsTheChangesAndTheFiguresBeforeAveraging() throws Exception {
    String page =
        page(
            IntStream.range(0, 40)
                .mapToObj(
                    i -> row(i, i == 7 ? 0.1 : 0.9, OptionalLong.of(i < 20 ? 5 : 4_000_000_000L))));
    assertThat(page)
        .contains(
            "The parts of mio",
            "'label':'radarMatch'",
            "'label':'headway'",
            "'label':'MIO 4000000000'",
            "<td>total</td><td>0.10</td><td>0.88</td><td>0.90</td><td>100%</td>",
            "<td>20.0</td><td>4000000000</td>")
        .doesNotContain("'label':'mio'", "not continuous");
  }

  @Test
  void separateRunsFollowOneAnotherAndAreNotAveragedTogether() throws Exception {
    OptionalLong none = OptionalLong.empty();
    assertThat(page(Stream.of(row(0, 0.25, none), row(1e6, 0.5, none), row(-1e6, 0.75, none))))
        .contains("'y':[0.25,0.5,0.75],'gaps':[7.5,22.5]", "not continuous");
  }

  @Test
  void withoutRowsThePageSaysSo() throws Exception {
    assertThat(page(Stream.empty())).contains("nothing to plot");
  }

  @Test
  void refusesToOverwriteACaptureOrToWriteNowhere() {
    assertThatThrownBy(() -> new TrustReport(folder.resolve("drive.pcap")))
        .hasMessageContaining("must end in .html");
    assertThatThrownBy(() -> new TrustReport(folder.resolve("no/page.html")))
        .hasMessageContaining("cannot be written");
  }
}

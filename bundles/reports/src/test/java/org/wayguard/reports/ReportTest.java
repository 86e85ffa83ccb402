package org.wayguard.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.BadInputException;

class ReportTest {
  @TempDir Path folder;

  @Test
  void textStaysTextAndNothingIsFetched() throws IOException {
    String hostile = "\"><script>alert(1)</script>";
    Path file = folder.resolve("report.html");

    new Report(hostile)
        .paragraph(hostile)
        .table(List.of(List.of(hostile)))
        .chart(hostile, hostile, hostile, List.of(new Series(hostile).add(1, 2)))
        .write(file);

    assertThat(Files.readString(file))
        .doesNotContain("<script>alert", " src=", " href=")
        .contains("uPlot", "&lt;script&gt;alert");
  }

  @Test
  void aLongSeriesIsThinnedAndKeepsItsPeak() {
    Series series = new Series("long");
    IntStream.range(0, 100_000).forEach(x -> series.add(x, x == 54_321 ? 9 : x % 2));

    assertThat(new ArrayList<Object>((List<?>) series.toRow().get("y")))
        .hasSizeLessThanOrEqualTo(4000)
        .contains(9.0);
  }

  @Test
  void onlyAPageInAFolderThatExistsMayBeWritten() throws BadInputException {
    Report.requirePage(folder.resolve("page.HTM"));

    assertThatThrownBy(() -> Report.requirePage(folder.resolve("drive.csv")))
        .hasMessageContaining("must end in .html");
    assertThatThrownBy(() -> Report.requirePage(folder.resolve("no/page.html")))
        .hasMessageContaining("a folder that exists");
  }
}

package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;

class TableReaderTest {
  private static final Column TIME = Column.required("time").in("s");
  private static final Column RATE = Column.required("yaw_rate").in("deg/s");

  private final List<String> warnings = new ArrayList<>();

  private List<String> read(String text) throws BadInputException {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    TableReader table =
        TableReader.open(InputFile.of("f", bytes, warnings::add), List.of(TIME, RATE));
    List<String> rows = new ArrayList<>();
    for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
      try {
        rows.add(
            Values.text(row.get().time(TIME), "") + " " + Values.text(row.get().number(RATE), ""));
      } catch (MalformedException e) {
        rows.add(e.field() + ": " + e.problem());
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,yaw_rate\n1700000000.1,-1.234\n1700000001,2.5",
        "Drive 7, by time\n\n TIME ;Yaw Rate;\n1700000000,1;-1,234;\n;;\n1700000001;2,5;\n",
        "sep=:\nyawRate:time\n-1.234:1700000000.1\n  \n2.5:1700000001\n",
        "# time\tyaw-rate\n1.7000000001E+09\t−1.234\n# a, \"remark\n1700000001.0\t\u00a0２.５",
        "\"time\"\t\"x\"\t\"yaw_rate\"\n\"1700000000.1\"\t\t\"-1.234\"\n1700000001\t\"\"\t2.5",
        "time [s]|yaw_rate (°/s)\n1 700 000 000,1|-1,234\n1.700.000.001,0|25e-1",
        "time,yaw_rate\ns,deg/s\n\"1,700,000,000.1\", \"-1.234\"\nyaw_rate,time\n2.5,1700000001",
        "time,yaw_rate\n2023-11-14T22:13:20.1Z,-1.234\n2023-11-14 23:13:21+01:00,2.5",
        "n,time,yaw_rate,time\n#1,1700000000.1,-1.234,1700000000.1\n#2,1700000001,2.5,1700000001",
        "time,note,yaw_rate\n1700000000.1,\"two\n\nlines\",-1.234\n1700000001,,2.5",
        "time,yaw_rate,note\n1700000000.1,-1.234,17\" rim\n1700000001,2.5,18\" rim",
        "| time | yaw_rate |\n|---|--:|\n||-|\n| 1700000000.1 | -1.234 |\n| 1700000001 | 2.5 |",
        "```csv\ntime,yaw_rate\n1700000000.099999905,-1.234\n1700000001,+2.5\n```"
      })
  void readsTheSameTableHoweverItWasSaved(String text) throws Exception {
    assertThat(read(text)).containsExactly("1700000000.1 -1.234", "1700000001.0 2.5");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time;yaw_rate~1;1,234            | line 2: yaw_rate "1,234" can mean 1.234 or 1234
          time;yaw_rate~1,5;1.234          | line 2: yaw_rate "1.234" can mean 1.234 or 1234
          time,yaw_rate~01/02/2024 10:00,1 | line 2: time "01/02/2024 10:00" is in a local notation
          time,yaw_rate~13:20.1,1          | line 2: time "13:20.1" has no date
          time,yaw_rate~1700000000100,1    | may be milliseconds
          time,yaw_rate [rad/s]~1,1        | line 1: yaw_rate is given in "rad/s"
          time,yaw_rate~ms,deg/s~1,1       | line 2: time is given in "ms"; convert it to s
          time,yaw_rate,Time~1,2,3         | line 2: time "1" is "3" in another column
          title~time,yaw~1,2               | line 2: the header lacks yaw_rate
          1,2~3,4                          | found no line that is a header
          """)
  void refusesWhatCouldBeMisread(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBadRowLeavesTheOthersAlone() throws Exception {
    assertThat(
            read("time,yaw_rate\n1,0x10\n2,1,5\n3\n#REF!,1\n5,\"1\n6,NaN\n7,1d\n8,\"1\n9,1e999\n"))
        .containsExactly(
            "yaw_rate: line 2: \"0x10\" is not a number",
            "row: line 3 has 3 cells, but the header has 2; a decimal comma needs quotes",
            "yaw_rate: line 4 ends before this column",
            "time: line 5: \"#REF!\" is neither Unix seconds nor an ISO 8601 time",
            "5.0 1.0",
            "6.0 ",
            "yaw_rate: line 8: \"1d\" is not a number",
            "8.0 1.0",
            "yaw_rate: line 10: \"1e999\" is too large");
  }

  @Test
  void aTimeWithoutAZoneIsUtcWithOneWarning() throws Exception {
    assertThat(read("time,yaw_rate\n2023-11-14 22:13:20,1\n2023-11-14T22:13:21.25,1"))
        .containsExactly("1700000000.0 1.0", "1700000001.25 1.0");
    assertThat(warnings).singleElement().asString().contains("read as UTC");
  }
}

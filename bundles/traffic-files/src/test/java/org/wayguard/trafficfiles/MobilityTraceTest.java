package org.wayguard.trafficfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;

class MobilityTraceTest {
  private static final String HEADER = "time,station,latitude,longitude,speed,heading";

  private static List<Arrival> read(String text) throws BadInputException {
    return Reading.of(text.getBytes(StandardCharsets.UTF_8)).arrivals();
  }

  @Test
  void readsEveryColumn() throws Exception {
    List<Arrival> rows =
        read(
            HEADER
                + ",acceleration,yaw_rate,length,width,lane,position_confidence,hdop,vdop,"
                + "radar_range,radar_range_rate\n"
                + "10.5,4294967295,57.7,12.8,20,-90,-1.5,2,4.5,1.8,-1,3,0.9,1.1,30,-0.5\n"
                + "10.6,1,57.7,12.8,NA,,,,,,,,,,,\n");
    Instant time = Instant.ofEpochMilli(10_500);
    Motion motion =
        Motion.of(new Position(57.7, 12.8), 20, 270)
            .withAcceleration(-1.5)
            .withYawRate(2)
            .withConfidence(Confidence.ofPosition(3));
    Cam cam =
        new Cam(
            4294967295L,
            StationType.UNKNOWN,
            Optional.of(time),
            motion,
            OptionalDouble.of(4.5),
            OptionalDouble.of(1.8),
            OptionalInt.of(-1),
            Set.of(),
            Optional.empty());
    RadarTrack ahead = new RadarTrack(0, 30, OptionalDouble.empty(), OptionalDouble.of(-0.5));
    EgoState ego =
        new EgoState(
            time,
            motion,
            OptionalDouble.of(0.9),
            OptionalDouble.of(1.1),
            Optional.of(List.of(ahead)));
    assertThat(rows.get(0)).isEqualTo(new TraceRow(time, cam, ego));

    TraceRow sparse = (TraceRow) rows.get(1);
    assertThat(sparse.cam().motion())
        .isEqualTo(Motion.UNKNOWN.withPosition(new Position(57.7, 12.8)));
    assertThat(sparse.asEgo().radar()).contains(List.of());
  }

  @Test
  void aSpreadsheetsCopyGivesTheCleanResult() throws Exception {
    String saved =
        """
        Körning 3

        Heading;Time;Station;Latitude;Longitude;Speed
        90;2023-11-14T22:13:20,1Z;7;57,7;12,125;3,5
        ;;;;;
        """
            .replace("\n", "\r\n");
    assertThat(Reading.of(saved.getBytes(StandardCharsets.UTF_16)).arrivals())
        .isEqualTo(read(HEADER + "\n1700000000.1,7,57.7,12.125,3.5,90"))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "soon,1,0,0,0,0|time|1",
        "2,1.5,0,0,0,0|station|2",
        "2,4294967296,0,0,0,0|station|2",
        "2,1,90.1,0,0,0|latitude|2",
        "2,1,0,,0,0|longitude|2",
        "2,1,0,0,-1,0|speed|2",
        "2,1,0,0,1,3601|heading|2",
        "2,1,0,0,1|heading|2",
        "2,1,0,0,1,0,5|row|1"
      })
  void aBadRowNamesItsColumnAndTheRestGoOn(String row, String column, long second)
      throws Exception {
    List<Arrival> rows = read(HEADER + "\n1,1,0,0,0,0\n" + row + "\n3,1,0,0,0,0");
    Unreadable bad = (Unreadable) rows.get(1);
    assertThat(bad.fault().toString()).startsWith("trace: " + column + ": line 3");
    assertThat(bad.time()).isEqualTo(Instant.ofEpochSecond(second));
    assertThat(rows.get(2)).isInstanceOf(TraceRow.class);
  }

  @Test
  void anotherUnitIsRefused() {
    assertThatThrownBy(() -> read(HEADER.replace("speed", "Speed (km/h)")))
        .hasMessage("f: line 1: speed is given in \"km/h\"; convert it to m/s");
  }
}

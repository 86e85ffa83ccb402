package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wayguard.etsicodecs.Samples.CAM;
import static org.wayguard.etsicodecs.Samples.DENM;
import static org.wayguard.etsicodecs.Samples.MESSAGES;
import static org.wayguard.etsicodecs.Samples.NOW;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.OtherMessage;
import org.wayguard.api.message.PathPoint;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Route;
import org.wayguard.api.security.Permission;

class EtsiMessageCodecTest {
  private static Message sent(Message message) throws MalformedException {
    MessageCodec.Encoded encoded = MESSAGES.encode(message);
    return MESSAGES
        .decode(encoded.port(), encoded.uper(), NOW.plusSeconds(30))
        .orElseThrow()
        .message();
  }

  /** Decodes the sample CAM after a change to its JER. */
  private static MessageCodec.Decoded changed(String from, String to) throws MalformedException {
    String jer = Samples.jer(CAM);
    assertThat(jer).containsPattern(from);
    return MESSAGES.decode(2001, MESSAGES.fromJer(jer.replaceFirst(from, to)), NOW).orElseThrow();
  }

  @Test
  void tsharkReadsTheUnitsOfTheStandard() {
    List<Bytes> frames =
        Stream.of(CAM, DENM)
            .map(message -> Samples.packet(new Route.SingleHop(0), MESSAGES.encode(message)))
            .map(packet -> Samples.NETWORK.writeFrame(Samples.hop(packet)))
            .toList();
    String fields =
        "its.latitude its.longitude its.altitudeValue its.semiMajorConfidence its.speedValue its.speedConfidence its.headingValue"
            + " its.headingConfidence its.deltaLatitude its.deltaLongitude its.pathDeltaTime its.longitudinalAccelerationValue"
            + " its.yawRateValue its.vehicleLengthValue cam.vehicleWidth cam.driveDirection cam.accelerationControl its.causeCode"
            + " denm.referenceTime _ws.malformed";
    String both = "-338567844 1512152967 -1234 250 1389 20 2715 15 44,-100 1033,2000 70,130 ";
    long itsTime = NOW.toEpochMilli() - 1_072_915_200_000L + 5000;
    assertThat(Samples.dissect(Frame.ETHERNET, frames, fields))
        .containsExactly(both + "-12 321 121 25 1 84", both + "94 " + itsTime);
  }

  @Test
  void messagesComeBackAsTheyWereSent() throws Exception {
    Denm negation =
        new Denm(
            9,
            StationType.TRAM,
            DENM.action(),
            NOW,
            NOW.plusSeconds(1),
            20,
            Optional.of(Denm.Termination.NEGATION),
            Optional.empty(),
            Motion.UNKNOWN,
            OptionalDouble.of(Double.POSITIVE_INFINITY),
            List.of());
    Cam blind = Cam.of(1, StationType.CYCLIST, NOW, Motion.UNKNOWN);
    Cam roadside =
        Cam.of(2, StationType.ROAD_SIDE_UNIT, NOW, Motion.UNKNOWN.withPosition(Samples.HERE));
    for (Message message : List.of(CAM, DENM, negation, blind, roadside)) {
      assertThat(sent(message)).isEqualTo(message);
    }
    assertThat(Samples.jer(roadside)).contains("rsuContainerHighFrequency");
  }

  @Test
  void aValueBeyondItsRangeIsSentAsTheNearestAndNeverAsUnavailable() throws Exception {
    Motion wild =
        Motion.of(Samples.HERE, 500, -0.01)
            .withAcceleration(-99)
            .withYawRate(Double.NaN)
            .withConfidence(Confidence.ofPosition(1e6));
    Motion tame =
        Motion.of(Samples.HERE, 163.82, 0)
            .withAcceleration(-16)
            .withConfidence(Confidence.ofPosition(40.94));
    assertThat(sent(CAM.withMotion(wild).withSize(500, 0)))
        .isEqualTo(CAM.withMotion(tame).withSize(102.2, 0.1));
  }

  @Test
  void aPathCrossesTheDateLineAndKeepsFortyPoints() throws Exception {
    List<PathPoint> path =
        Collections.nCopies(50, new PathPoint(new Position(0, -179.9995), OptionalDouble.empty()));
    Cam cam =
        (Cam)
            sent(
                CAM.withMotion(Motion.of(new Position(0, 179.9995), 1, 2))
                    .withPath(Optional.of(path)));
    assertThat(cam.path().orElseThrow())
        .hasSize(40)
        .allSatisfy(
            point -> assertThat(point.position().longitude()).isCloseTo(-179.9995, within(1e-9)));
  }

  @Test
  void whatFollowsAnUnavailableStepIsUnknown() throws Exception {
    assertThat(
            ((Cam) changed("\"deltaLatitude\":-100", "\"deltaLatitude\":131072").message()).path())
        .contains(Samples.PATH.subList(0, 1));
    assertThat(((Cam) changed(",\"pathDeltaTime\":70", "").message()).path().orElseThrow())
        .hasSize(2)
        .allMatch(point -> point.age().isEmpty());
  }

  @Test
  void anEllipseWithoutOrientationIsTheCircleThatHoldsIt() throws Exception {
    assertThat(
            changed("Orientation\":300", "Orientation\":3601")
                .message()
                .motion()
                .confidence()
                .position())
        .contains(ErrorEllipse.circle(2.5));
  }

  /** The masks are those of tshark's fields its.ssp.cam.*. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      publicTransportContainer | 'embarkationStatus':true | 014000
      specialTransportContainer | 'specialTransportType':'80','lightBarSirenInUse':'00' | 012000
      dangerousGoodsContainer | 'dangerousGoodsBasic':'toxicGases' | 011000
      roadWorksContainerBasic | 'lightBarSirenInUse':'00','closedLanes':{} | 010880
      rescueContainer | 'lightBarSirenInUse':'00' | 010400
      emergencyContainer | 'lightBarSirenInUse':'00','emergencyPriority':'80' | 010240
      emergencyContainer | 'lightBarSirenInUse':'00','emergencyPriority':'40' | 010220
      safetyCarContainer | 'lightBarSirenInUse':'00','trafficRule':'noPassing' | 010110
      safetyCarContainer | 'lightBarSirenInUse':'00','trafficRule':'noPassingForTrucks','speedLimit':60 | 01010c
      """)
  void aSpecialContainerNeedsItsBits(String arm, String members, String ssp) throws Exception {
    String container =
        (",'specialVehicleContainer':{'" + arm + "':{" + members + "}}}}}").replace('\'', '"');
    assertThat(changed("}}}$", container).permission())
        .contains(new Permission(36, Bytes.fromHex(ssp)));
  }

  @Test
  void aRoleOrATollingZoneNeedsItsBit() throws Exception {
    assertThat(MESSAGES.encode(CAM).permission()).isEqualTo(Permission.of(36));
    assertThat(changed("default", "taxi").permission()).contains(Permission.of(36));
    assertThat(changed("default", "emergency").permission())
        .contains(new Permission(36, Bytes.fromHex("010200")));
    String zone =
        "\"cenDsrcTollingZone\":{\"protectedZoneLatitude\":1,\"protectedZoneLongitude\":2},$0";
    assertThat(changed("\"vehicleWidth\"", zone).permission())
        .contains(new Permission(36, Bytes.fromHex("018000")));
  }

  /** The masks of version 1 are those of tshark's fields its.denm.ssp.*. */
  @ParameterizedTest
  @CsvSource({
    "1, 01800000",
    "3, 01200000",
    "12, 01010000",
    "14, 01008000",
    "91, 01000100",
    "94, 01000020",
    "99, 01000001",
    "5, 0200000080",
    "200, ''"
  })
  void aCauseNeedsItsBit(int cause, String ssp) {
    assertThat(MESSAGES.encode(Samples.denm(cause)).permission())
        .isEqualTo(new Permission(37, Bytes.fromHex(ssp)));
  }

  @ParameterizedTest
  @CsvSource({
    "2003, 138",
    "2004, 137",
    "2006, 139",
    "2007, 140",
    "2008, 637",
    "2009, 639",
    "2018, 638",
    "2013,"
  })
  void otherMessagesGiveTheirHeader(int port, Long itsAid) throws Exception {
    assertThat(MESSAGES.decode(port, Bytes.fromHex("0305ffffffff99"), NOW))
        .contains(
            new MessageCodec.Decoded(
                new OtherMessage(0xffff_ffffL, 3, 5),
                Optional.ofNullable(itsAid).map(Permission::of)));
  }

  @Test
  void aPrivatePortIsNotRead() throws Exception {
    assertThat(MESSAGES.decode(5000, MESSAGES.encode(CAM).uper(), NOW)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2001 | 030200000001 | cam: header.protocolVersion: expected 1 or 2, found 3",
        "2002 | 020200000001 | denm: header.messageID: expected 1 (DENM), found 2",
        "2003 | 020500 | its: header.stationID: cut off at bit 16: needs 32 and has 8 more",
        "2001 | 0202000000010000005fffffffff | cam: cam.camParameters.basicContainer.referencePosition.latitude: 1247483647 is outside -900000000..900000001 at bit 76"
      })
  void aFaultNamesItsFieldAndBit(int port, String hex, String error) {
    assertThatThrownBy(() -> MESSAGES.decode(port, Bytes.fromHex(hex), NOW))
        .isInstanceOf(MalformedException.class)
        .hasMessage(error);
  }
}

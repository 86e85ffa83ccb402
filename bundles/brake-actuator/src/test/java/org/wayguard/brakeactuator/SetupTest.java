package org.wayguard.brakeactuator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.trackmessages.CommandKey;
import picocli.CommandLine;

/** Keys, layouts and ids as a user gives them. */
class SetupTest {
  private static final String OWN_DBC =
      """
      BO_ 2566844672 BRAKE_REQUEST: 4 X
       SG_ DECELERATION : 7|16@0- (-0.001,0) [0|0] "m/s^2" X
       SG_ COUNTER : 16|2@1+ (1,0) [0|0] "" X
       SG_ CRC : 31|8@0+ (1,0) [0|0] "" X
      BO_ 161 BRAKE_STATUS: 8 X
       SG_ CRC : 0|8@1+ (1,0) [0|0] "" X
       SG_ COUNTER : 8|4@1+ (1,0) [0|0] "" X
       SG_ READY : 12|1@1+ (1,0) [0|0] "" X
      """;

  @TempDir Path folder;

  @Test
  void followsAUsersLayoutAndThenNeedsAnotherWordOnPower() throws Exception {
    Files.writeString(folder.resolve("own.dbc"), OWN_DBC);
    Bench bench = new Bench(folder, Map.of("dbc", "own.dbc"));
    CanFrame fifth = bench.sent.get(5);
    assertThat(fifth.id()).isEqualTo(0x18fef100);
    assertThat(fifth.data().slice(0, 3).toHex()).isEqualToIgnoringCase("d8f001");
    assertThat(fifth.data().u8(3)).isEqualTo(ProtectedMessage.crc8(Bytes.fromHex("00f1d8f001")));
    assertThatThrownBy(bench.brake::arm).hasMessageContainingAll("power-lost", "brake.powerLine");
  }

  @Test
  void namesAMissingFileAndTakesItOnceItIsThere() throws Exception {
    Bench bench = new Bench(folder, Map.of("key", "", "keyFile", "car.key"));
    assertThatThrownBy(bench.brake::arm)
        .hasMessageContainingAll("bad-setup", "brake.keyFile", "car.key");
    Files.writeString(folder.resolve("car.key"), "\ufeff\r\n " + Bench.KEY.text() + "\r\n");
    bench.rig.advance(1.1);
    assertThat(bench.drive(1).latched()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "31|8@0+,27|8@0+,CRC",
    "31|8@0+,31|4@0+,CRC must be one whole byte",
    "16|2@1+,16|1@1+,COUNTER must have 2 to 16 bits",
    "-0.001,-0.0001,DECELERATION cannot be 10.0",
    "16|2@1+,0|2@1+,shares bits",
    "READY,REDY,the nearest is REDY"
  })
  void refusesALayoutThatCouldFailInAStop(String right, String wrong, String error)
      throws Exception {
    Path dbc = Files.writeString(folder.resolve("own.dbc"), OWN_DBC.replace(right, wrong));
    assertThatThrownBy(
            () -> new BrakeRule().check(Map.of("dbc", dbc.toString(), "deceleration", "10")))
        .hasMessageContainingAll("brake.dbc: ", error);
  }

  @ParameterizedTest
  @CsvSource({
    "key,sesame,brake.key: a command key is",
    "keyFile,/dev/null,brake.keyFile: /dev/null: is not a plain file",
    "heldBack,800,no CAN id",
    "heldBack,1234,no CAN id",
    "heldBack,20000000,no CAN id",
    "gateway,can1,needs brake.heldBack"
  })
  void refusesOtherBadSettings(String key, String value, String error) {
    assertThatThrownBy(() -> new BrakeRule().check(Map.of(key, value)))
        .hasMessageContaining(error)
        .hasMessageNotContaining("sesame");
  }

  @Test
  void makesAKeyForItsOwnerAloneAndNeverOverwritesOne() throws Exception {
    Path file = folder.resolve("car1.key");
    assertThat(vehicleKey("car1", "--out", file.toString()))
        .contains("brake.keyFile=", "vehicle~car1.keyFile=")
        .doesNotContain("wgk1");
    String key = CommandKey.parse(Files.readString(file)).text();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> vehicleKey("car1", "--out", file.toString()))
        .hasMessageContaining("never overwritten");
    assertThat(file).hasContent(key);
    assertThat(vehicleKey("car1")).startsWith("wgk1-").doesNotContain(key);
    assertThatThrownBy(() -> vehicleKey("a/b")).isInstanceOf(BadInputException.class);
  }

  private String vehicleKey(String... arguments) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CommandLine.populateCommand(new VehicleKeyCommand(), arguments)
        .run(
            new Terminal(
                InputStream.nullInputStream(),
                out,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                folder,
                false));
    return out.toString(StandardCharsets.UTF_8);
  }
}

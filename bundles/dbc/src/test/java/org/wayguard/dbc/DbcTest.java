package org.wayguard.dbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.tables.InputFile;

class DbcTest {
  private static final String BRAKE =
      """
      BO_ 291 Brake: 4 Unit
       SG_ Demand : 7|12@0- (0.01,0) [-20|20] "m/s²" Unit
       SG_ Alive : 16|4@1+ (1,0) [0|15] "" Unit
       SG_ Mode M : 20|2@1+ (1,0) [0|3] "" Unit
       SG_ Ramp m1 : 24|8@1+ (1,0) [0|255] "" Unit
       SG_ Hold m2 : 24|8@1+ (1,0) [0|255] "" Unit
      """;

  private final List<String> warnings = new ArrayList<>();

  private Dbc read(byte[] content) throws BadInputException {
    return Dbc.read(InputFile.of("car.dbc", new ByteArrayInputStream(content), warnings::add));
  }

  private Dbc read(String text) throws BadInputException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void encodesToTheBitsThatTheLayoutGives() throws Exception {
    // -4.5 is -450 steps, which is e3e in twelve bits.
    CanFrame frame =
        read(BRAKE)
            .message("Brake")
            .encode(Instant.EPOCH, Map.of("Demand", -4.504, "Mode", 2, "Hold", 7));
    assertThat(frame)
        .isEqualTo(new CanFrame(Instant.EPOCH, 0x123, false, false, Bytes.fromHex("e3e02007")));
  }

  @Test
  void signalsThatAreNotGivenStartAsTheFileSaysIfTheyAreSelected() throws Exception {
    String starts =
        """
        BA_ "GenSigStartValue" SG_ 291 Mode 1;
        BA_ "GenSigStartValue" SG_ 291 Ramp 17;
        BA_ "GenSigStartValue" SG_ 291 Hold 34;
        BA_ "GenSigStartValue" SG_ 291 Gone 34;
        """;
    DbcMessage brake = read(BRAKE + starts).message("Brake");
    assertThat(brake.encode(Instant.EPOCH, Map.of()).data()).hasToString("00001011");
    assertThat(brake.encode(Instant.EPOCH, Map.of("Mode", 2)).data()).hasToString("00002022");
    assertThat(brake.encode(Instant.EPOCH, Map.of("Ramp", 0)).data()).hasToString("00001000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Demand|20.48|Brake.Demand cannot be 20.48: it takes -20.48 to 20.47",
        "Demand|NaN|Brake.Demand cannot be NaN: it takes -20.48 to 20.47",
        "Alive|-1|Brake.Alive cannot be -1.0: it takes 0 to 15",
        "Ramp|1|Brake.Ramp is not selected by this value of Mode",
        "demnd|1|Brake has no signal 'demnd'; the nearest is Demand"
      })
  void refusesToEncodeWhatTheFrameWouldNotSay(String signal, double value, String error) {
    assertThatThrownBy(
            () -> read(BRAKE).message("Brake").encode(Instant.EPOCH, Map.of(signal, value)))
        .hasMessage(error);
  }

  @Test
  void aShortFrameGivesTheSignalsThatItHolds() throws Exception {
    assertThat(read(BRAKE).message("Brake").decode(Bytes.fromHex("e3e0")))
        .hasToString("{Demand=-4.5}");
  }

  @Test
  void framesAreFlexibleByTheirLengthOrTheirAttribute() throws Exception {
    Dbc dbc =
        read(
            """
            BO_ 1 Long: 26 A
            BO_ 2 Marked: 8 A
            BO_ 3 Plain: 8 A
            BA_DEF_ BO_ "VFrameFormat" ENUM "StandardCAN",
               "StandardCAN_FD";
            BA_DEF_DEF_ "VFrameFormat" "StandardCAN";
            BA_ "VFrameFormat" BO_ 2 1;
            """);
    List<String> frames = new ArrayList<>();
    for (DbcMessage message : dbc.messages()) {
      CanFrame frame = message.encode(Instant.EPOCH, Map.of());
      frames.add(frame.flexibleDataRate() + " " + frame.data().length());
    }
    assertThat(frames).containsExactly("true 32", "true 8", "false 8");
  }

  @Test
  void anExtendedIdIsNotTheStandardOneWithTheSameNumber() throws Exception {
    Dbc dbc = read("BO_ 5 Short: 1 A\nBO_ 2147483653 Flagged: 1 A\nBO_ 70000 Bare: 1 A");
    assertThat(dbc.find(new CanFrame(Instant.EPOCH, 5, false, false, Bytes.EMPTY)))
        .contains(dbc.message("Short"));
    assertThat(dbc.find(new CanFrame(Instant.EPOCH, 5, true, false, Bytes.EMPTY)))
        .contains(dbc.message("Flagged"));
    assertThat(dbc.find(new CanFrame(Instant.EPOCH, 70000, true, false, Bytes.EMPTY)))
        .contains(dbc.message("Bare"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
  void readsTheOdditiesOfRealFiles(String charset) throws Exception {
    String text =
        """
        // made by hand
        NS_ :
        CM_
        SG_MUL_VAL_
        BS_:
        BU_:
          A
          B
        BO_ 3221225472 VECTOR__INDEPENDENT_SIG_MSG: 0 Vector__XXX
         SG_ Orphan : 0|8@1+ (1,0) [0|0] "" Vector__XXX
        CM_ "A 17" wheel; größer, and \\"quoted\\"
        BO_ 9 NoMessage: 8 A
        in C:\\";
        CM_ "without a semicolon"
        VAL_ 7 0_Turn 0 "a;b" 1 "c"
        BO_  7  4WD :8
        \tSG_ 0_Turn:0|8@1-(+.5 , -1E1)[0|0]"°/s" A, B
         SG_ 0_Turn : 8|8@1+ (1,0) [0|0] "" A
        BO_ 7 Again: 8 A
        BA_ "SystemSignalLongSymbol" SG_ 7 0_Turn "TheLongName"; BA_ "Other" 1;
        \032""";
    Dbc dbc = read(text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
    assertThat(dbc.messages()).extracting(DbcMessage::name).containsExactly("4WD");
    Signal signal = dbc.message("4WD").signal("TheLongName");
    assertThat(signal.unit()).contains("°/s");
    assertThat(signal.read(Bytes.fromHex("fe"))).hasValue(-11);
    assertThat(warnings)
        .containsExactly(
            "car.dbc: line 18: 4WD has a signal 0_Turn already; this one is left out",
            "car.dbc: line 19: Again is left out, since 4WD has its id already");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "SG_ X : 0|8@2+ (1,0) [0|0] \"\" A~expected the form SG_ NAME",
        "SG_ X : 0|8@1+ (one,0) [0|0] \"\" A~'one' is no number",
        "SG_ X : 0|8@1+ (1e-999999,0) [0|0] \"\" A~the number 1e-999999 is out of range",
        "BO_ 0x10 Hex: 8 A~expected the form BO_ ID",
        "BO_ 99999999999 Big: 8 A~the id is 99999999999",
        "BO 16 Mistyped: 8 A~'BO 16 Mistyped: 8 A' starts no statement",
        "CM_ \"open~a quotation is never closed",
        "SIG_VALTYPE_ 291 Demand : 1;~Demand has 12 bits",
        "SIG_VALTYPE_ 291 Gone : 1;~no message with the id 291 has a signal Gone",
        "SG_MUL_VAL_ 291 Ramp Mode 1;~'1' is no range"
      })
  void errorsNameTheLine(String line, String error) {
    assertThatThrownBy(() -> read(BRAKE + line))
        .hasMessageStartingWith("car.dbc: line 7: " + error);
  }

  @Test
  void multiplexersMustExistAndNotSelectEachOther() {
    assertThatThrownBy(() -> read(BRAKE.replace("Mode M", "Mode")))
        .hasMessageContaining("line 5: Ramp is multiplexed, but Brake has no signal marked M");
    assertThatThrownBy(
            () -> read(BRAKE + "SG_MUL_VAL_ 291 Ramp Hold 1-1;SG_MUL_VAL_ 291 Hold Ramp 1-1;"))
        .hasMessageContaining("select each other");
  }

  @Test
  void aDamagedFileIsReadOrRefusedByName() throws Exception {
    byte[] whole = Files.readAllBytes(Path.of("src/test/resources/bench.dbc"));
    Random random = new Random(3);
    for (int i = 0; i < 1500; i++) {
      byte[] damaged =
          Arrays.copyOf(whole, i % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      damaged[random.nextInt(damaged.length)] = (byte) "\";\n 09Mm-\\_".charAt(random.nextInt(11));
      try {
        for (DbcMessage message : read(damaged).messages()) {
          assertThat(message.decode(Bytes.of(new byte[random.nextInt(65)])))
              .hasSizeLessThanOrEqualTo(message.signals().size());
        }
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("car.dbc: ");
      }
    }
  }

  /** Each of these would take hours if its time grew with the square of its length. */
  @Test
  void readsLongRunsInOnePass() throws Exception {
    int run = 1_000_000;
    assertThat(read(BRAKE + "VAL_ 1" + " ".repeat(run) + "x" + "\n".repeat(run) + "y;").messages())
        .hasSize(1);
    assertThatThrownBy(() -> read(BRAKE + " SG_ Gap" + " ".repeat(run) + "x"))
        .hasMessageStartingWith("car.dbc: line 7: expected the form SG_");
    assertThatThrownBy(() -> read(BRAKE.replace("0.01", "1".repeat(run))))
        .hasMessage("car.dbc: line 2: a number of 1000000 characters is out of range");
  }
}

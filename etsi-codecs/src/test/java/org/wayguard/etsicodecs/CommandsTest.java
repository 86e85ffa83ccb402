package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.etsicodecs.commands.DecodeCommand;
import org.wayguard.etsicodecs.commands.EncodeCommand;
import picocli.CommandLine;

class CommandsTest {
  private static final Bytes UPER = Samples.MESSAGES.encode(Samples.CAM).uper();

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(Command command, String input, String... arguments) throws Exception {
    new CommandLine(command).parseArgs(arguments);
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    return command.run(
        new Terminal(in, out, new PrintStream(err, true, StandardCharsets.UTF_8), folder, false));
  }

  private List<String> printed() {
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }

  @Test
  void hexIsReadAsPeoplePasteIt() throws Exception {
    String input =
        String.join(
            "\r\n\r\n",
            UPER.toHex(),
            "  0X" + UPER.toHex().toUpperCase(Locale.ROOT),
            HexFormat.ofDelimiter(":").formatHex(UPER.toArray()),
            HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(UPER.toArray()));
    Path file = Files.writeString(folder.resolve("cams.txt"), input, StandardCharsets.UTF_16);
    assertThat(run(new DecodeCommand(), "", file.toString())).isZero();
    assertThat(printed()).hasSize(4).containsOnly(Samples.jer(Samples.CAM));
    assertThat(err.size()).isZero();
  }

  @Test
  void aBadLineIsReportedAndTheRestGoOn() throws Exception {
    String input = "\n02zz\n020\n" + "0".repeat(1_000_002) + "\n" + UPER + "00\n";
    assertThatThrownBy(() -> run(new DecodeCommand(), input))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "standard input: line 2: hex: column 3: 'z' is not a hexadecimal digit (the first of 3 bad lines)");
    assertThat(printed())
        .containsExactly(
            "{\"error\":\"hex: column 3: 'z' is not a hexadecimal digit\",\"line\":2}",
            "{\"error\":\"hex: column 3: an odd number of digits ends here\",\"line\":3}",
            "{\"error\":\"text: line: longer than 1000000 characters\",\"line\":4}",
            Samples.jer(Samples.CAM));
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("line 5: ignored 1 byte after the message");
  }

  @Test
  void csvHasARowForEachField() throws Exception {
    assertThat(run(new DecodeCommand(), UPER.toHex(), "--format", "csv")).isZero();
    assertThat(printed())
        .startsWith("line,path,value", "1,header.protocolVersion,2")
        .contains(
            "1,cam.camParameters.basicContainer.referencePosition.latitude,-338567844",
            "1,cam.camParameters.lowFrequencyContainer.basicVehicleContainerLowFrequency.pathHistory[1].pathDeltaTime,130");
  }

  @Test
  void encodeIsTheReverse() throws Exception {
    String input = "{}\n" + Samples.jer(Samples.CAM);
    assertThatThrownBy(() -> run(new EncodeCommand(), input, "-"))
        .isInstanceOf(BadInputException.class);
    assertThat(printed())
        .containsExactly("{\"error\":\"its: header: missing member\",\"line\":1}", UPER.toHex());
  }

  @Test
  void aCaptureIsRefusedAsAWhole() {
    assertThatThrownBy(() -> run(new DecodeCommand(), "\n\r\r\n\0\0\0\0\0\0\0\0"))
        .hasMessageEndingWith("for a capture, use replay");
    assertThat(printed()).isEmpty();
  }
}

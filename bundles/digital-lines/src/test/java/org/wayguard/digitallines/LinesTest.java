package org.wayguard.digitallines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** Only files and FIFOs of the test's own are opened. */
class LinesTest {
  private final Lines lines = new Lines();

  @TempDir Path folder;

  @Test
  void keepsAValueFileAtTheLevel() throws Exception {
    Path value = Files.createFile(folder.resolve("value"));
    try (DigitalLines.Output output = lines.output("file:" + value);
        DigitalLines.Input input = lines.input("file:" + value)) {
      assertThatThrownBy(input::isHigh).hasMessageEndingWith("it must hold 0 or 1");
      for (boolean high : new boolean[] {false, true, true, false}) {
        output.set(high);
        assertThat(Files.readString(value)).isEqualTo(high ? "1\n" : "0\n");
        assertThat(input.isHigh()).isEqualTo(high);
      }
    }
  }

  @Test
  void neverWritesOverOtherData() throws Exception {
    Path map = Files.writeString(folder.resolve("map"), "<OpenDRIVE/>");
    for (String scheme : List.of("file:", "watchdog:")) {
      assertThatThrownBy(() -> lines.output(scheme + map).set(true))
          .hasMessageContaining("is not overwritten");
    }
    assertThat(map).hasContent("<OpenDRIVE/>");
  }

  @Test
  void writesOnlyChangesToAFifoAndNeverWaitsForItsReader() throws Exception {
    Path fifo = folder.resolve("fifo");
    Run.of(Prerequisite.tool("mkfifo"), fifo.toString()).lines();
    assertThatThrownBy(() -> lines.output("file:" + fifo)).hasMessageContaining("nothing reads it");
    assertThatThrownBy(() -> lines.input("file:" + fifo)).isInstanceOf(IOException.class);
    try (RandomAccessFile reader = new RandomAccessFile(fifo.toFile(), "rw");
        DigitalLines.Output output = lines.output("file:" + fifo)) {
      for (boolean high : new boolean[] {false, false, true, true, false}) {
        output.set(high);
      }
      assertThat(List.of(reader.readLine(), reader.readLine(), reader.readLine()))
          .containsExactly("0", "1", "0");
      assertThatThrownBy(
              () -> {
                for (int i = 0; i < 1 << 21; i++) {
                  output.set(i % 2 == 0);
                }
              })
          .hasMessageContaining("does not keep up");
      reader.close();
      assertThatThrownBy(
              () -> {
                output.set(true);
                output.set(false);
              })
          .hasMessageContaining("nothing reads it");
    }
  }

  @Test
  void opensAWatchdogOnlyToFeedItAndNeverClosesIt() throws Exception {
    Path device = Files.createFile(folder.resolve("dog")).toRealPath();
    try (DigitalLines.Output output = lines.output("watchdog:" + device)) {
      output.set(false);
      assertThat(descriptorsOf(device)).isZero();
      output.set(true);
    }
    try (DigitalLines.Output successor = lines.output("watchdog:" + device)) {
      successor.set(true);
    }
    assertThat(descriptorsOf(device)).isOne();
    assertThat(Files.readString(device)).isNotEmpty().doesNotContain("V");
  }

  private static long descriptorsOf(Path file) throws IOException {
    try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
      return open.filter(
              link -> {
                try {
                  return Files.readSymbolicLink(link).equals(file);
                } catch (IOException closedMeanwhile) {
                  return false;
                }
              })
          .count();
    }
  }

  @Test
  void namesWhatIsWrongAndMakesNoFile() throws Exception {
    Path absent = folder.resolve("absent");
    for (String address :
        List.of("file:" + absent, "watchdog:" + absent, "gpio:" + absent + ":3")) {
      assertThatThrownBy(() -> lines.output(address))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("no such");
    }
    assertThat(absent).doesNotExist();
    Path plain = Files.createFile(folder.resolve("plain"));
    assertThatThrownBy(() -> lines.input("gpio:" + plain + ":3"))
        .hasMessageContaining("no GPIO chip");
    for (String address :
        List.of("", "17", "file:", "gpio:chip", "gpio:chip:-1", "watchdog:" + absent)) {
      assertThatThrownBy(() -> lines.check(address, false)).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void laysItsRequestsOutAsTheKernelsHeaderDoes() throws Exception {
    String facts =
        Stream.of(
                "GPIO_V2_GET_LINE_IOCTL == " + GpioLine.GET_LINE,
                "GPIO_V2_LINE_GET_VALUES_IOCTL == " + GpioLine.GET_VALUES,
                "GPIO_V2_LINE_SET_VALUES_IOCTL == " + GpioLine.SET_VALUES,
                "GPIO_V2_LINE_FLAG_INPUT == " + GpioLine.FLAG_INPUT,
                "GPIO_V2_LINE_FLAG_OUTPUT == " + GpioLine.FLAG_OUTPUT,
                "sizeof(struct gpio_v2_line_request) == " + GpioLine.REQUEST_BYTES,
                "AT(offsets) == 0",
                "AT(consumer) == " + GpioLine.CONSUMER_AT,
                "AT(config.flags) == " + GpioLine.FLAGS_AT,
                "AT(num_lines) == " + GpioLine.NUM_LINES_AT,
                "AT(fd) == " + GpioLine.FD_AT,
                "offsetof(struct gpio_v2_line_values, mask) == 8")
            .map(fact -> "_Static_assert(" + fact + ", \"\");\n")
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("gpio.c"),
            "#include <stddef.h>\n#include <linux/gpio.h>\n#define AT(m) offsetof(struct gpio_v2_line_request, m)\n"
                + facts);
    Run compiler = Run.of(Prerequisite.tool("gcc"), "-fsyntax-only", source.toString());
    assertThat(compiler.status()).as(compiler.err()).isZero();
  }
}

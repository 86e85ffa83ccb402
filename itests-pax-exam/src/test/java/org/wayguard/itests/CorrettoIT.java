package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.wayguard.testsupport.Run;

/** The native library in the real distribution. */
@EnabledOnOs(
    value = OS.LINUX,
    architectures = {"amd64", "aarch64"})
class CorrettoIT {
  private static final Path SAMPLES = Path.of(System.getProperty("wayguard.project"), "samples");

  @Test
  void theLibraryLoadsUnlessItIsSwitchedOffAndChangesNoRow() {
    Run inNativeCode = replay("corretto.enabled=true");
    Run inJava = replay("corretto.enabled=false");
    assertThat(inNativeCode.err())
        .containsPattern("Loaded library .*libamazonCorrettoCryptoProvider")
        .doesNotContain("Corretto does not load");
    assertThat(inJava.err()).doesNotContain("Corretto");
    assertThat(inNativeCode.lines())
        .isNotEmpty()
        .allMatch(row -> row.contains("\"signature\":\"valid\",\"certificate\":\"trusted\""))
        .isEqualTo(inJava.lines());
  }

  private static Run replay(String setting) {
    ProcessBuilder program =
        Wayguard.command(
            "replay",
            SAMPLES.resolve("honest-and-liar.pcapng"),
            "--trust=" + SAMPLES.resolve("trust"),
            "--format=jsonl",
            "--set=" + setting);
    program.environment().merge("WAYGUARD_OPTS", " -Xlog:library=info:stderr", String::concat);
    return Run.of(program, new byte[0]);
  }
}

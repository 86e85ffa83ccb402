package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Run;

class ShellIT {
  @TempDir Path folder;

  @Test
  void theStationsCommandsRunInGogoAndExitStopsIt() {
    String script =
        """
        config set kalman.threshold=2.5
        status | grep kalman
        config set kalman.threshold=-1
        nonesuch
        bundle list
        lb gogo
        exit
        """;

    Run run =
        Run.of(
            Wayguard.command("run", "--shell", "--home", folder.resolve("car")),
            script.getBytes(StandardCharsets.UTF_8));

    assertThat(run.lines().get(0)).startsWith("ready");
    assertThat(run.out())
        .contains(
            "kalman.threshold=2.5",
            "settings.changed.kalman.threshold",
            "org.wayguard.margincheck",
            "Gogo Runtime")
        .doesNotContain("uptime");
    assertThat(run.err()).contains("kalman.threshold cannot be '-1'", "nonesuch");
  }
}

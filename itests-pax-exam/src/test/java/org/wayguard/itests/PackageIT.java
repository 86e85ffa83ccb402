package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** The archive, unpacked where a user might put it. */
class PackageIT {
  private static final String NAME = Wayguard.ROOT.getFileName().toString();
  private static final Path SAMPLES = Wayguard.PROJECT.resolve("samples");

  @TempDir static Path folder;
  private static Path root;

  @BeforeAll
  static void unpack() throws IOException {
    Path parent = Files.createDirectory(folder.resolve("my programs"));
    Path archive = Wayguard.ROOT.getParent().resolveSibling(NAME + ".tar.gz");
    Run.of("tar", "-xzf", archive.toString(), "-C", parent.toString()).lines();
    root = parent.resolve(NAME);
    assertThat(parent.toFile().list()).containsExactly(NAME);
  }

  /** Runs the unpacked program through a link, on the modules of a JRE, from a read-only mount. */
  private static Run runReadOnly(String input, Object... arguments) throws IOException {
    Prerequisite.require(
        Run.of(Prerequisite.tool("unshare"), "--mount", "true").status() == 0,
        "a mount namespace cannot be made");
    Path link =
        Files.createSymbolicLink(
            Files.createTempDirectory(folder, "bin").resolve("wayguard"),
            root.resolve("bin/wayguard"));
    ProcessBuilder program =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        "unshare",
                        "--mount",
                        "sh",
                        "-c",
                        "mount --bind -o ro \"$0\" \"$0\" && ! test -w \"$0\" && exec \"$@\"",
                        root,
                        link),
                    Stream.of(arguments))
                .map(String::valueOf)
                .toList());
    program.environment().put("WAYGUARD_OPTS", "-XX:TieredStopAtLevel=1 " + Wayguard.JRE);
    return Run.of(program, input.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void itJudgesACapture() throws IOException {
    Run replay =
        runReadOnly(
            "",
            "replay",
            SAMPLES.resolve("honest-and-liar.pcapng"),
            "--trust",
            SAMPLES.resolve("trust"));

    assertThat(String.join("\n", replay.lines())).contains("100 valid", "25 erroneous");
  }

  @Test
  void itTakesOverTheHomeOfAnotherInstallation() throws IOException {
    Path home = folder.resolve("home");
    Wayguard.run("config", "set", "threshold.maxAge=1.25", "mqtt.embeddedPort=0", "--home", home)
        .lines();

    Run station =
        runReadOnly(
            "config get threshold.maxAge\n", "run", "--feature", "lab", "--shell", "--home", home);

    assertThat(String.join("\n", station.lines()))
        .contains("ready feature=lab", "threshold.maxAge=1.25");
    assertThat(station.err()).doesNotContain("Exception");
  }

  @Test
  void systemdTakesTheUnitAndRatesItHardened() throws IOException {
    String analyze = Prerequisite.tool("systemd-analyze");
    String text = Files.readString(root.resolve("systemd/wayguard@.service"));
    String unit =
        Files.writeString(
                folder.resolve("wayguard@vehicle.service"),
                text.replace(
                    "/opt/wayguard/bin/wayguard", '"' + root.toString() + "/bin/wayguard\""))
            .toString();

    assertThat(Run.of(analyze, "verify", unit)).isEqualTo(new Run(0, "", ""));
    // Its scale runs from 0 to 100, and calls less than 50 "OK".
    assertThat(Run.of(analyze, "security", "--offline=true", "--threshold=30", unit).status())
        .isZero();
  }

  @Test
  void bashCompletesCommandsAndOptions() throws IOException {
    Path script = Files.writeString(folder.resolve("completion"), Wayguard.run("completion").out());
    String tab =
        "source \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); COMP_LINE=\"$*\"; _complete_wayguard; printf '%s\\n' \"${COMPREPLY[@]}\"";

    assertThat(Run.of("bash", "-c", tab, script.toString(), "wayguard", "bundle", "sw").lines())
        .containsExactly("swap");
    assertThat(Run.of("bash", "-c", tab, script.toString(), "wayguard", "replay", "--tr").lines())
        .containsExactly("--trust");
  }

  @Test
  void everyLibraryIsInTheListOfLicences() throws IOException {
    List<String> listed =
        Pattern.compile("`([a-z][\\w.]+)`")
            .matcher(Files.readString(root.resolve("THIRD-PARTY.md")))
            .results()
            .map(name -> name.group(1) + ".")
            .toList();
    Set<String> packages = new TreeSet<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).toList()) {
        try (InputStream in = Files.newInputStream(jar)) {
          addPackages(in, packages);
        }
      }
    }

    assertThat(packages)
        .contains("org.bouncycastle.crypto.")
        .filteredOn(
            name ->
                !name.startsWith("org.wayguard.") && listed.stream().noneMatch(name::startsWith))
        .isEmpty();
  }

  private static void addPackages(InputStream jar, Set<String> packages) throws IOException {
    ZipInputStream entries = new ZipInputStream(jar);
    for (var entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
      String name = entry.getName();
      if (name.endsWith(".jar")) {
        addPackages(entries, packages);
      } else if (name.endsWith(".class") && name.contains("/") && !name.startsWith("META-INF/")) {
        packages.add(name.substring(0, name.lastIndexOf('/') + 1).replace('/', '.'));
      }
    }
  }
}

package org.wayguard.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.ManualClock;

class InboxTest {
  private final ManualClock clock = new ManualClock();
  private final List<String> swapped = new ArrayList<>();
  @TempDir Path home;
  private Path deploy;
  private Inbox inbox;
  private byte[] jar;

  @BeforeEach
  void makeInbox() throws IOException {
    deploy = Files.createDirectory(home.resolve("deploy"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream out = new JarOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry("a"));
    }
    jar = bytes.toByteArray();
    inbox =
        new Inbox(
            home,
            (file, label) -> {
              BundleJar.requireSound(file);
              swapped.add(label);
            },
            clock,
            () -> 10);
  }

  private void pollAfter(double seconds) {
    inbox.poll();
    clock.advance(seconds);
    inbox.poll();
  }

  @Test
  void aSlowCopyIsTakenOnceWhenItIsWhole() throws IOException {
    for (int length = 0; length < jar.length; length++) {
      Files.write(deploy.resolve("a.jar"), Arrays.copyOf(jar, length));
      pollAfter(9);
    }
    Files.write(deploy.resolve("a.jar"), jar);
    inbox.poll();
    assertThat(swapped).isEmpty();
    pollAfter(60);
    assertThat(swapped).containsExactly("deploy/a.jar");
    assertThat(deploy).isEmptyDirectory();
  }

  @Test
  void refusedJarsAreKeptWithTheirReasonsUpToABound() throws IOException {
    for (int i = 1; i <= RefusedJars.MAX_JARS + 3; i++) {
      Files.writeString(deploy.resolve("a.jar"), "text " + i);
      pollAfter(10);
      if (i == 2) {
        assertThat(deploy.resolve("refused/a.jar")).hasContent("text 1");
        assertThat(deploy.resolve("refused/2-a.jar.txt")).content().contains("it is no jar");
      }
    }
    assertThat(Folders.list(deploy.resolve("refused"))).hasSize(2 * RefusedJars.MAX_JARS);
  }

  @Test
  void jarsThatWaitedAreTakenOldestFirstAndOtherFilesStay() throws IOException {
    Files.write(deploy.resolve("a.jar"), jar);
    Files.setLastModifiedTime(
        Files.write(deploy.resolve("B 1.JAR"), jar), FileTime.fromMillis(1000));
    List<Path> others =
        List.of(
            Files.write(deploy.resolve("._a.jar"), jar),
            Files.write(deploy.resolve("c.jar.part"), jar));
    inbox.open(content -> false);
    assertThat(swapped).containsExactly("deploy/B 1.JAR", "deploy/a.jar");
    assertThat(Folders.list(deploy)).isEqualTo(others);
  }
}

package org.wayguard.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A {@code wayguard run} of the distribution, which is ready once this is made. */
final class StationProcess implements AutoCloseable {
  private final Path home;
  private final Process process;

  StationProcess(Path home, String feature, List<String> settings) throws IOException {
    this.home = home;
    Path log = home.resolveSibling(feature + ".log");
    List<String> line =
        new ArrayList<>(
            List.of(
                System.getProperty("wayguard.root") + "/bin/wayguard",
                "run",
                "--feature",
                feature,
                "--home",
                home.toString()));
    settings.forEach(setting -> line.addAll(List.of("--set", setting)));
    process = new ProcessBuilder(line).redirectError(log.toFile()).start();
    if (process.inputReader().readLine() == null) {
      throw new IOException(Files.readString(log));
    }
  }

  /** Whether a command succeeds. It goes over the control socket, which spares starting a JVM. */
  boolean command(String... words) throws IOException {
    try (SocketChannel socket =
        SocketChannel.open(UnixDomainSocketAddress.of(home.resolve("control/socket")))) {
      DataOutputStream request =
          new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(socket)));
      request.writeByte(1);
      request.writeUTF(home.toString());
      request.writeShort(words.length + 1);
      for (String word : words) {
        request.writeUTF(word);
      }
      request.writeUTF("--home=" + home);
      request.flush();
      DataInputStream answer = new DataInputStream(Channels.newInputStream(socket));
      while (answer.readByte() != 0) {
        answer.skipNBytes(answer.readInt());
      }
      return answer.readInt() == 0;
    }
  }

  /** Of all its threads. */
  double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}

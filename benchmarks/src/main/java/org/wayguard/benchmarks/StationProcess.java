package org.wayguard.benchmarks;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.JsonObject;
import org.wayguard.testsupport.Run;

/** A {@code wayguard run} of the distribution in a heap of 128 MB, ready once this is made. */
final class StationProcess implements AutoCloseable {
  private final Path home;
  private final Process process;
  private final String ready;

  StationProcess(Path home, String feature, List<String> settings, Path... trust)
      throws IOException {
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
    Stream.of(trust).forEach(folder -> line.add("--trust=" + folder));
    ProcessBuilder station = new ProcessBuilder(line).redirectError(log.toFile());
    // A full collection is to leave no dead space that would count as live.
    station
        .environment()
        .merge(
            "WAYGUARD_OPTS",
            "-Xmx128m -XX:MarkSweepDeadRatio=0",
            (given, own) -> own + " " + given);
    process = station.start();
    String first = process.inputReader().readLine();
    if (first == null) {
      throw new IOException(Files.readString(log));
    }
    ready = first;
  }

  /** Where its UDP link listens. */
  InetSocketAddress udp() {
    return new InetSocketAddress(
        InetAddress.getLoopbackAddress(),
        Integer.parseInt(ready.replaceFirst(".* udp=\\S*:(\\d+).*", "$1")));
  }

  JsonObject status() throws IOException, BadInputException {
    return JsonObject.parse(
        Bytes.of(ask("status", "--format=jsonl").lines().get(0).getBytes(StandardCharsets.UTF_8)));
  }

  long pid() {
    return process.pid();
  }

  /** Whether a command succeeds. */
  boolean command(String... words) throws IOException {
    return ask(words).status() == 0;
  }

  /** Runs a command over the control socket, which spares starting a JVM. */
  Run ask(String... words) throws IOException {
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
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      for (byte stream = answer.readByte(); stream != 0; stream = answer.readByte()) {
        (stream == 1 ? out : err).write(answer.readNBytes(answer.readInt()));
      }
      return new Run(
          answer.readInt(),
          out.toString(StandardCharsets.UTF_8),
          err.toString(StandardCharsets.UTF_8));
    }
  }

  /** Of all its threads. */
  double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  /** Lets it judge what is queued and close its recording. */
  void stop() {
    process.destroy();
    process.onExit().join();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}

package org.wayguard.testsupport;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Another client of a broker, played by mosquitto_sub and mosquitto_pub. */
public final class MqttPeer {
  /** A message whose payload is one line. */
  public record Heard(String topic, String payload) {}

  private final List<String> options = new ArrayList<>();

  /**
   * A client of any broker.
   *
   * @param url such as {@code tcp://127.0.0.1:1883}
   * @param more options for both programs, such as {@code -u} and {@code --cafile}
   */
  public MqttPeer(String url, String... more) {
    URI broker = URI.create(url);
    options.addAll(List.of("-h", broker.getHost(), "-p", String.valueOf(broker.getPort())));
    options.addAll(List.of(more));
  }

  /** Returns once the broker has acknowledged the message. */
  public void publish(String topic, String payload, String... more) {
    ProcessBuilder program =
        new ProcessBuilder(Prerequisite.tool("mosquitto_pub"), "-q", "1", "-t", topic, "-s");
    program.command().addAll(options);
    program.command().addAll(List.of(more));
    Run.of(program, payload.getBytes(StandardCharsets.UTF_8)).lines();
  }

  /** Returns once the broker has confirmed the subscription. */
  public Subscriber subscribe(String filter) throws IOException {
    return new Subscriber(filter, options);
  }

  /** A running mosquitto_sub. */
  public static final class Subscriber implements AutoCloseable {
    /** Tells messages from the debugging lines, which alone show the broker's confirmation. */
    private static final String MARK = "heard\t";

    private final Path out = Files.createTempFile("mosquitto_sub", ".out");
    private final Process process;

    private Subscriber(String filter, List<String> options) throws IOException {
      ProcessBuilder program =
          new ProcessBuilder(
              Prerequisite.tool("stdbuf"),
              "-oL",
              Prerequisite.tool("mosquitto_sub"),
              "-d",
              "-F",
              MARK + "%t\t%p",
              "-t",
              filter);
      program.command().addAll(options);
      process = program.redirectErrorStream(true).redirectOutput(out.toFile()).start();
      Output.await(process, out, text -> text.contains("received SUBACK"));
    }

    /** All so far, in their order. */
    public List<Heard> heard() {
      String text = Output.read(out);
      return text.substring(0, text.lastIndexOf('\n') + 1)
          .lines()
          .filter(line -> line.startsWith(MARK))
          .map(line -> line.split("\t", 3))
          .map(fields -> new Heard(fields[1], fields[2]))
          .toList();
    }

    /** All so far, once there are at least so many. */
    public List<Heard> await(int count) {
      Output.await(process, out, text -> heard().size() >= count);
      return heard();
    }

    @Override
    public void close() throws IOException {
      process.destroyForcibly().onExit().join();
      Files.delete(out);
    }
  }
}

package org.wayguard.testsupport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real Mosquitto on a free port of loopback, which is listening once this is made. */
public final class Mosquitto implements AutoCloseable {
  private final Path config;
  private final Path log;
  private final int port;
  private Process process;

  /**
   * Starts one that lets anybody in, unless the lines say otherwise.
   *
   * @param folder for its configuration and its log
   * @param lines of mosquitto.conf, which follow its listener's
   */
  public Mosquitto(Path folder, String... lines) throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    log = folder.resolve("mosquitto-" + port + ".log");
    config = folder.resolve("mosquitto-" + port + ".conf");
    // Run by root, it would become a user who cannot read the folder.
    String common =
        "user %s\nset_tcp_nodelay true\nlistener %d 127.0.0.1\nallow_anonymous true\n"
            .formatted(System.getProperty("user.name"), port);
    Files.writeString(config, common + String.join("\n", lines) + "\n");
    process = launch();
  }

  public int port() {
    return port;
  }

  public String url() {
    return "tcp://127.0.0.1:" + port;
  }

  /** Starts it again after {@link #close}, on the same port. */
  public void start() throws IOException {
    process = launch();
  }

  /** Sends SIGSTOP: its connections stay open, and it reads none of them. */
  public void freeze() {
    signal("STOP");
  }

  public void thaw() {
    signal("CONT");
  }

  /** What it has logged since it was last started. */
  public String log() {
    return Output.read(log);
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private Process launch() throws IOException {
    Process started =
        new ProcessBuilder(Prerequisite.tool("mosquitto"), "-c", config.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Output.await(started, log, text -> text.contains(" running"));
    return started;
  }

  private void signal(String name) {
    Run.of("sh", "-c", "kill -" + name + " " + process.pid()).lines();
  }
}

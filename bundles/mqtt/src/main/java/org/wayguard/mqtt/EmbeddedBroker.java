package org.wayguard.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;

/** The broker on loopback. Nothing of Moquette or Netty is loaded until it is first asked for. */
final class EmbeddedBroker implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  /** Another station can take a port between our look at it and Moquette's bind. */
  private static final int TRIES = 3;

  final int wantedPort;

  private volatile Optional<Moquette> running = Optional.empty();
  private volatile boolean closed;
  private volatile boolean camsWanted;
  private String ending = "has been stopped";
  private int port;

  EmbeddedBroker(int wantedPort) {
    this.wantedPort = wantedPort;
    port = wantedPort;
  }

  /** Starts it unless it runs. One that has broken down comes back on the same port if it can. */
  synchronized BrokerUrl start() throws BadInputException {
    for (int tries = 1; running.isEmpty() || running.get().stopped(); tries++) {
      if (closed) {
        throw new BadInputException("the embedded broker " + ending);
      }
      try {
        port = freePort();
        running = Optional.of(new Moquette(HOST, port, () -> camsWanted = true));
      } catch (IOException e) {
        if (tries == TRIES) {
          throw new BadInputException(
              "mqtt.embeddedPort: cannot listen on "
                  + HOST
                  + ":"
                  + port
                  + ": "
                  + e.getMessage()
                  + "; choose another port, or 0 for any",
              e);
        }
      } catch (RuntimeException | LinkageError e) {
        // Every further try would fail alike, and leave Moquette's threads behind.
        closed = true;
        ending = "could not be started (" + e + "); name another with mqtt.url";
      }
      if (closed) {
        close();
      }
    }
    return new BrokerUrl(false, HOST, port);
  }

  /** Whether any client has ever subscribed to CAM rows. */
  boolean camsWanted() {
    return camsWanted;
  }

  /** Never waits. */
  @Override
  public void close() {
    closed = true;
    if (running.isPresent()) {
      running.get().stop();
    }
  }

  private int freePort() throws IOException {
    try {
      return probe(port);
    } catch (IOException e) {
      if (wantedPort != MqttSettings.USUAL_PORT && wantedPort != 0) {
        throw e;
      }
      return probe(0);
    }
  }

  /** Moquette cannot be asked reliably which port it got, and leaks threads when it gets none. */
  private static int probe(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0])) {
      return socket.getLocalPort();
    }
  }
}

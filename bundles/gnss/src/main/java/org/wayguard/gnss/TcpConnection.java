package org.wayguard.gnss;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** A server that sends lines: gpsd, or a receiver on the network. */
final class TcpConnection implements Connection {
  /** A peer that lost its power never closes, so silence this long ends the connection. */
  private static final int SILENCE_MILLIS = 10_000;

  private static final int CONNECT_MILLIS = 3000;

  private final Socket socket = new Socket();
  private final String host;
  private final int port;
  private final String greeting;

  TcpConnection(String host, int port, String greeting) {
    this.host = host;
    this.port = port;
    this.greeting = greeting;
  }

  @Override
  public void read(Consumer<String> lines) throws IOException {
    try {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
    } catch (UnknownHostException e) {
      throw new IOException("the host " + host + " is unknown", e);
    }
    socket.setSoTimeout(SILENCE_MILLIS);
    socket.getOutputStream().write(greeting.getBytes(StandardCharsets.US_ASCII));
    Connection.split(socket.getInputStream(), lines);
    throw new EOFException("the server closed the connection");
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}

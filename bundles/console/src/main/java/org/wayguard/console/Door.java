package org.wayguard.console;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * The console's listening socket. The web server starts only once somebody connects, who waits in
 * the socket's backlog meanwhile. So a station that nobody looks at does not pay for one.
 */
final class Door implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Door.class.getName());

  /** Starts a web server on a bound socket. */
  interface Server {
    /** Gives what stops it. */
    Closeable start(ServerSocketChannel socket) throws IOException;
  }

  private final ServerSocketChannel socket;
  private final InetSocketAddress address;
  private final Selector selector;
  private final Semaphore closing = new Semaphore(0);
  private final Thread thread;
  private volatile String state = "listening";

  /** Binds; the usual port gives way to a free one. */
  Door(InetSocketAddress wanted, Server server) throws IOException {
    socket = bindOrGiveWay(wanted);
    address = (InetSocketAddress) socket.getLocalAddress();
    selector = Selector.open();
    socket.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
    thread = new Thread(() -> serve(server), "wayguard-console");
    thread.setDaemon(true);
  }

  Door open() {
    thread.start();
    return this;
  }

  InetSocketAddress address() {
    return address;
  }

  /** {@code listening} until the first visitor, then {@code serving} or {@code failed}. */
  String state() {
    return state;
  }

  @Override
  public void close() {
    closing.release();
    selector.wakeup();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(10));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(Server server) {
    try (socket) {
      try (selector) {
        while (selector.select() == 0) {
          if (closing.availablePermits() > 0) {
            return;
          }
        }
      }
      try (Closeable running = server.start(socket)) {
        state = "serving";
        closing.acquireUninterruptibly();
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      state = "failed";
      LOG.log(System.Logger.Level.ERROR, "the console's web server has failed: " + e);
    }
  }

  private static ServerSocketChannel bindOrGiveWay(InetSocketAddress wanted) throws IOException {
    try {
      return bind(wanted);
    } catch (BindException taken) {
      if (wanted.getPort() != ConsoleSettings.USUAL_PORT) {
        throw taken;
      }
      return bind(new InetSocketAddress(wanted.getAddress(), 0));
    }
  }

  private static ServerSocketChannel bind(InetSocketAddress address) throws IOException {
    ServerSocketChannel channel =
        ServerSocketChannel.open(
            address.getAddress() instanceof Inet6Address
                ? StandardProtocolFamily.INET6
                : StandardProtocolFamily.INET);
    try {
      return channel.bind(address);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }
}

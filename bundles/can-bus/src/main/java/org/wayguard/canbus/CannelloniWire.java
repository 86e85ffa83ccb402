package org.wayguard.canbus;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanFrame;

/** CAN over UDP. With a peer it hears nobody else; without one it cannot send. */
final class CannelloniWire implements Wire {
  private static final int MAX_DATAGRAM = 0xffff;
  private static final int RECEIVE_BUFFER = 1 << 21;

  private final DatagramSocket socket;
  private final String name;
  private final Clock clock;
  private final DatagramPacket packet = new DatagramPacket(new byte[MAX_DATAGRAM], MAX_DATAGRAM);

  /** The frames of one datagram at most. */
  private final Queue<Traffic> pending = new ArrayDeque<>();

  private final AtomicInteger sent = new AtomicInteger();
  private final AtomicLong lost = new AtomicLong();
  private OptionalInt expected = OptionalInt.empty();
  private boolean warned;

  private CannelloniWire(DatagramSocket socket, String name, Clock clock) {
    this.socket = socket;
    this.name = name;
    this.clock = clock;
  }

  static Wire open(Address.Udp address, Clock clock) throws IOException {
    DatagramSocket socket = new DatagramSocket(null);
    try {
      socket.setReceiveBufferSize(RECEIVE_BUFFER);
      socket.bind(resolved(address.local()));
      if (address.peer().isPresent()) {
        socket.connect(resolved(address.peer().get()));
      }
      return new CannelloniWire(
          socket, "udp:" + address.local().getHostString() + ":" + socket.getLocalPort(), clock);
    } catch (IOException e) {
      socket.close();
      throw e instanceof BindException
          ? new IOException(
              "cannot listen ("
                  + e.getMessage()
                  + "); give a free port on an address of this machine",
              e)
          : e;
    }
  }

  @Override
  public Optional<Traffic> receive(Duration timeout) throws IOException {
    if (pending.isEmpty()) {
      try {
        socket.setSoTimeout((int) timeout.toMillis());
        packet.setLength(MAX_DATAGRAM);
        socket.receive(packet);
        unpack();
      } catch (SocketTimeoutException e) {
        return Optional.empty();
      } catch (PortUnreachableException e) {
        throw unheard(e);
      }
    }
    return Optional.ofNullable(pending.poll());
  }

  @Override
  public void send(CanFrame frame) throws IOException {
    if (!socket.isConnected()) {
      throw new IOException("there is no peer to send to; give udp:HOST:PORT/PEER:PORT");
    }
    byte[] datagram = Cannelloni.encode(frame, sent.getAndIncrement());
    try {
      socket.send(new DatagramPacket(datagram, datagram.length));
    } catch (PortUnreachableException e) {
      throw unheard(e);
    }
  }

  @Override
  public long lost() {
    return lost.get();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void close() {
    socket.close();
  }

  private void unpack() {
    try {
      ByteBuffer datagram = ByteBuffer.wrap(packet.getData(), 0, packet.getLength());
      int sequence = Cannelloni.decode(datagram, name, clock.now(), pending::add);
      // A step back is a repeat or a restart, and no loss.
      lost.addAndGet(Math.max(0, (byte) (sequence - expected.orElse(sequence))));
      expected = OptionalInt.of(sequence + 1);
    } catch (MalformedException e) {
      lost.incrementAndGet();
      expected = OptionalInt.empty();
      if (!warned) {
        warned = true;
        Log.warn(name + ": " + e.getMessage() + "; further bad datagrams are only counted");
      }
    }
  }

  private static IOException unheard(PortUnreachableException cause) {
    return new IOException("nothing listens at the peer's port; start cannelloni there", cause);
  }

  private static InetSocketAddress resolved(InetSocketAddress named) throws IOException {
    InetSocketAddress address = new InetSocketAddress(named.getHostString(), named.getPort());
    if (address.isUnresolved()) {
      throw new IOException(
          "the host " + named.getHostString() + " is unknown; check its name, or give its address");
    }
    return address;
  }
}

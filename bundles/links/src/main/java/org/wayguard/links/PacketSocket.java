package org.wayguard.links;

import com.sun.jna.NativeLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.links.LinkFault.Kind;

/** GeoNetworking frames on one network interface; see Linux's packet(7). */
final class PacketSocket implements Port {
  private static final int AF_PACKET = 17;
  private static final int SOCK_RAW = 3;
  private static final int SOCK_NONBLOCK = 0x800;
  private static final int SOCK_CLOEXEC = 0x80000;
  private static final int SOL_SOCKET = 1;
  private static final int SO_ERROR = 4;
  private static final int SO_RCVBUF = 8;
  private static final int SO_RCVBUFFORCE = 33;
  private static final int SOL_PACKET = 263;
  private static final int PACKET_ADD_MEMBERSHIP = 1;
  private static final int PACKET_STATISTICS = 6;
  private static final short PACKET_MR_PROMISC = 1;
  private static final int PACKET_MREQ_BYTES = 16;
  private static final short POLLIN = 1;
  private static final int ARPHRD_ETHER = 1;
  private static final int ARPHRD_LOOPBACK = 772;
  private static final int SOCKADDR_LL_BYTES = 20;
  private static final int SLL_HATYPE = 8;

  /** The longest frame that a station reads; only a loopback interface can carry a longer one. */
  private static final int MAX_FRAME = 65_535;

  record On(String device) implements Endpoint {
    @Override
    public String name() {
      return "link.ethernet.interface " + device;
    }

    @Override
    public Port open() throws LinkFault {
      if (!"Linux".equals(System.getProperty("os.name"))) {
        throw new LinkFault(Kind.REFUSED, "raw Ethernet needs Linux; use link.udp");
      }
      // Without a protocol it receives nothing, and so nothing of other interfaces, until it is
      // bound.
      int socket = Libc.socket(AF_PACKET, SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
      if (socket < 0) {
        throw fault(Libc.errno(), device);
      }
      try {
        return new PacketSocket(socket, device);
      } catch (LinkFault e) {
        Libc.close(socket);
        throw e;
      }
    }
  }

  private final int socket;
  private final String device;
  private final int index;
  private final byte[] pollRequest = new byte[8];
  private final ByteBuffer buffer;
  private boolean closed;

  private PacketSocket(int socket, String device) throws LinkFault {
    this.socket = socket;
    this.device = device;
    index = Libc.if_nametoindex(device);
    if (index == 0) {
      throw fault(Libc.ENODEV, device);
    }
    int[] size = {BUFFER_BYTES};
    if (Libc.setsockopt(socket, SOL_SOCKET, SO_RCVBUFFORCE, size, Integer.BYTES) < 0) {
      Libc.setsockopt(socket, SOL_SOCKET, SO_RCVBUF, size, Integer.BYTES);
    }
    bind();
    hearEveryAddress();
    struct(pollRequest).putInt(socket).putShort(POLLIN);
    buffer = ByteBuffer.allocateDirect(MAX_FRAME);
  }

  /** A socket that is bound to one protocol is not shown what this machine sends. */
  private void bind() throws LinkFault {
    byte[] raw = new byte[SOCKADDR_LL_BYTES];
    ByteBuffer address = struct(raw).putShort((short) AF_PACKET);
    address
        .put((byte) (NetworkCodec.ETHER_TYPE >> 8))
        .put((byte) NetworkCodec.ETHER_TYPE)
        .putInt(index);
    int[] pending = {0};
    if (Libc.bind(socket, raw, SOCKADDR_LL_BYTES) < 0
        || Libc.getsockname(socket, raw, new int[] {SOCKADDR_LL_BYTES}) < 0
        || Libc.getsockopt(socket, SOL_SOCKET, SO_ERROR, pending, new int[] {Integer.BYTES}) < 0) {
      throw fault(Libc.errno(), device);
    }
    int hardware = address.getShort(SLL_HATYPE);
    if (hardware != ARPHRD_ETHER && hardware != ARPHRD_LOOPBACK) {
      throw new LinkFault(
          Kind.REFUSED,
          "it carries no Ethernet frames; put a radio into OCB mode, not monitor mode");
    } else if (pending[0] != 0) {
      throw fault(pending[0], device);
    }
  }

  /** Forwarders address a pseudonym, which the hardware does not know. It ends with the socket. */
  private void hearEveryAddress() throws LinkFault {
    int[] request = new int[PACKET_MREQ_BYTES / Integer.BYTES];
    struct(new byte[PACKET_MREQ_BYTES])
        .putInt(index)
        .putShort(PACKET_MR_PROMISC)
        .rewind()
        .asIntBuffer()
        .get(request);
    if (Libc.setsockopt(socket, SOL_PACKET, PACKET_ADD_MEMBERSHIP, request, PACKET_MREQ_BYTES)
        < 0) {
      throw fault(Libc.errno(), device);
    }
  }

  private static ByteBuffer struct(byte[] memory) {
    return ByteBuffer.wrap(memory).order(ByteOrder.nativeOrder());
  }

  private static LinkFault fault(int errno, String device) {
    return switch (errno) {
      case Libc.EPERM, Libc.EACCES ->
          new LinkFault(
              Kind.REFUSED,
              "raw Ethernet needs the capability CAP_NET_RAW; run as root, or give a systemd unit AmbientCapabilities=CAP_NET_RAW");
      case Libc.ENODEV ->
          new LinkFault(
              Kind.MISSING,
              "there is no such interface; name one that 'ip link' lists, or set link.ethernet.waitForInterface=true");
      case Libc.ENETDOWN ->
          new LinkFault(Kind.DOWN, "it is down; 'ip link set dev " + device + " up' brings it up");
      default -> new LinkFault(Kind.REFUSED, Libc.strerror(errno));
    };
  }

  @Override
  public Optional<String> readyWord() {
    return Optional.of("ethernet=" + device);
  }

  @Override
  public Optional<Bytes> receive() throws LinkFault {
    if (Libc.poll(pollRequest, new NativeLong(1), WAIT_MILLIS) == 0) {
      return Optional.empty();
    }
    int length = Libc.recv(socket, buffer, new NativeLong(MAX_FRAME), 0).intValue();
    if (length < 0) {
      int errno = Libc.errno();
      if (errno == Libc.EAGAIN || errno == Libc.EINTR) {
        return Optional.empty();
      }
      throw fault(errno, device);
    }
    byte[] frame = new byte[length];
    buffer.get(0, frame);
    return Optional.of(Bytes.of(frame));
  }

  /** Reading {@code tpacket_stats} resets it. */
  @Override
  public long takeDrops() {
    int[] packetsAndDrops = {0, 0};
    Libc.getsockopt(
        socket, SOL_PACKET, PACKET_STATISTICS, packetsAndDrops, new int[] {2 * Integer.BYTES});
    return Integer.toUnsignedLong(packetsAndDrops[1]);
  }

  /** A send can swallow the socket's one report that its interface has gone. */
  @Override
  public void check() throws LinkFault {
    if (Libc.if_nametoindex(device) != index) {
      throw fault(Libc.ENODEV, device);
    }
  }

  /** Locked against closing, after which the descriptor's number can be another file's. */
  @Override
  public synchronized boolean send(Bytes frame) {
    return !closed
        && Libc.send(socket, frame.toArray(), new NativeLong(frame.length()), 0).intValue() > 0;
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    // It takes the kernel milliseconds, for which no sender must wait.
    Libc.close(socket);
  }
}

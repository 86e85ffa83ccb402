package org.wayguard.canbus;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanFrame;
import tel.schich.javacan.CanChannels;
import tel.schich.javacan.CanSocketOptions;
import tel.schich.javacan.JavaCAN;
import tel.schich.javacan.NetworkDevice;
import tel.schich.javacan.RawCanChannel;
import tel.schich.javacan.RawReceiveMessageHeaderBuffer;
import tel.schich.javacan.platform.linux.LinuxNativeOperationException;

/** A raw SocketCAN socket. Its buffers hold a {@code can_frame} or a {@code canfd_frame}. */
final class SocketCanWire implements Wire {
  private static final int LENGTH_AT = 4;
  private static final int DATA_AT = 8;

  /** CAN_ERR_BUSOFF of linux/can/error.h. */
  private static final int BUS_OFF = 0x40;

  /** A pause of the JVM must not lose frames. The kernel grants at most net.core.rmem_max. */
  private static final int RECEIVE_BUFFER = 1 << 21;

  /** A healthy bus takes a frame within a millisecond, so a queue that stays full is a fault. */
  private static final Duration SEND_TIMEOUT = Duration.ofMillis(10);

  private static final int EINTR = 4;
  private static final int ENXIO = 6;
  private static final int EAGAIN = 11;
  private static final int ENODEV = 19;
  private static final int EINVAL = 22;
  private static final int EPROTONOSUPPORT = 93;
  private static final int EAFNOSUPPORT = 97;
  private static final int ENETDOWN = 100;
  private static final int ENOBUFS = 105;

  private final String name;
  private final Clock clock;
  private final RawCanChannel channel;
  private final ByteBuffer in = JavaCAN.allocateOrdered(RawCanChannel.FD_MTU);
  private final ByteBuffer out = JavaCAN.allocateOrdered(RawCanChannel.FD_MTU);
  private final RawReceiveMessageHeaderBuffer header = new RawReceiveMessageHeaderBuffer();

  /** Closing waits for calls in progress, lest they reach another file with the same number. */
  private final ReadWriteLock descriptor = new ReentrantReadWriteLock();

  private Duration receiveTimeout = Duration.ZERO;
  private volatile long dropped;

  private SocketCanWire(String name, Clock clock, RawCanChannel channel) {
    this.name = name;
    this.clock = clock;
    this.channel = channel;
  }

  static Wire open(String name, Clock clock) throws IOException {
    RawCanChannel channel = null;
    try {
      channel = CanChannels.newRawChannel();
      channel.setOption(CanSocketOptions.FD_FRAMES, true);
      channel.setOption(CanSocketOptions.ERR_FILTER, CanId.EXTENDED_MASK);
      channel.setOption(CanSocketOptions.SO_RXQ_OVFL, true);
      channel.setOption(CanSocketOptions.SO_RCVBUF, RECEIVE_BUFFER);
      channel.setOption(CanSocketOptions.SO_SNDTIMEO, SEND_TIMEOUT);
      channel.bind(NetworkDevice.lookup(name));
      return new SocketCanWire(name, clock, channel);
    } catch (LinuxNativeOperationException e) {
      if (channel != null) {
        channel.close();
      }
      throw explained(name, e);
    }
  }

  @Override
  public Optional<Traffic> receive(Duration timeout) throws IOException {
    Lock use = use();
    try {
      if (!timeout.equals(receiveTimeout)) {
        channel.setOption(CanSocketOptions.SO_RCVTIMEO, timeout);
        receiveTimeout = timeout;
      }
      long size = channel.receiveUnsafe(in.clear(), header);
      dropped = Math.max(dropped, Integer.toUnsignedLong(header.getDropCount()));
      byte[] data = new byte[in.get(LENGTH_AT)];
      in.get(DATA_AT, data);
      Traffic traffic =
          CanId.traffic(
              name, clock.now(), in.getInt(0), size == RawCanChannel.FD_MTU, Bytes.of(data));
      if (traffic.kind() == Traffic.Kind.ERROR && (traffic.frame().id() & BUS_OFF) != 0) {
        throw new IOException(
            "the controller is bus-off; check the wiring and the bit rate, and let it restart with 'ip link set "
                + name
                + " type can restart-ms 100'");
      }
      return Optional.of(traffic);
    } catch (LinuxNativeOperationException e) {
      if (e.getErrorNumber() == EAGAIN || e.getErrorNumber() == EINTR) {
        return Optional.empty();
      }
      throw explained(name, e);
    } finally {
      use.unlock();
    }
  }

  @Override
  public synchronized void send(CanFrame frame) throws IOException {
    int size = frame.flexibleDataRate() ? RawCanChannel.FD_MTU : RawCanChannel.MTU;
    out.clear().put(0, new byte[size]).putInt(0, CanId.of(frame));
    out.put(LENGTH_AT, (byte) frame.data().length()).put(DATA_AT, frame.data().toArray());
    Lock use = use();
    try {
      if (channel.writeUnsafe(out.limit(size)) != size) {
        throw new IOException("the kernel took only part of a frame");
      }
    } catch (LinuxNativeOperationException e) {
      if (e.getErrorNumber() == EINVAL && frame.flexibleDataRate()) {
        throw new IOException(
            "the interface is not set up for CAN FD; add 'dbitrate RATE fd on' to its 'ip link set'",
            e);
      }
      throw explained(name, e);
    } finally {
      use.unlock();
    }
  }

  @Override
  public long lost() {
    return dropped;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void close() {
    descriptor.writeLock().lock();
    try {
      channel.close();
    } catch (IOException e) {
      Log.warn(name + " did not close cleanly: " + e.getMessage());
    } finally {
      descriptor.writeLock().unlock();
    }
  }

  private Lock use() throws IOException {
    Lock use = descriptor.readLock();
    use.lock();
    if (!channel.isOpen()) {
      use.unlock();
      throw new IOException("the port is closed");
    }
    return use;
  }

  private static IOException explained(String name, LinuxNativeOperationException cause) {
    return new IOException(
        switch (cause.getErrorNumber()) {
          case EAFNOSUPPORT, EPROTONOSUPPORT ->
              "this kernel has no SocketCAN; run 'modprobe can_raw', or use udp:HOST:PORT with cannelloni";
          case ENODEV, ENXIO ->
              "there is no such CAN interface; 'ip link show type can' lists them";
          case ENETDOWN ->
              "the interface is down; run 'ip link set "
                  + name
                  + " up', with 'type can bitrate RATE' the first time";
          case ENOBUFS, EAGAIN ->
              "the send queue is full; check that another node acknowledges, at the same bit rate";
          default -> cause.getErrorString();
        },
        cause);
  }
}

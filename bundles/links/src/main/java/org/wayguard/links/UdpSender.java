package org.wayguard.links;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.PortUnreachableException;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.wayguard.api.data.Bytes;

/** Sends each frame as a datagram. Its socket is connected, so it is no way in for anybody else. */
final class UdpSender implements Port {
  /** What fits into an IPv4 packet. */
  private static final int MAX_DATAGRAM = 65_507;

  record To(HostPort address, Optional<String> multicastInterface) implements Endpoint {
    @Override
    public String name() {
      return "link.udp.send " + address;
    }

    @Override
    public Port open() throws LinkFault {
      InetSocketAddress target = address.resolve();
      Optional<NetworkInterface> device =
          target.getAddress().isMulticastAddress()
              ? Optional.of(Datagrams.interfaceFor(target, multicastInterface))
              : Optional.empty();
      DatagramChannel channel = Datagrams.open(target.getAddress());
      try {
        channel.setOption(StandardSocketOptions.SO_BROADCAST, true);
        if (device.isPresent()) {
          channel.setOption(StandardSocketOptions.IP_MULTICAST_IF, device.get());
        }
        return new UdpSender(channel.connect(target));
      } catch (IOException e) {
        Datagrams.close(channel);
        throw new LinkFault(LinkFault.Kind.DOWN, String.valueOf(e.getMessage()));
      }
    }
  }

  private final DatagramChannel channel;
  private volatile Optional<IOException> failure = Optional.empty();

  private UdpSender(DatagramChannel channel) {
    this.channel = channel;
  }

  @Override
  public Optional<String> readyWord() {
    return Optional.empty();
  }

  @Override
  public Optional<Bytes> receive() {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS));
    return Optional.empty();
  }

  @Override
  public long takeDrops() {
    return 0;
  }

  /** A new socket finds the route, and its own address, anew. */
  @Override
  public void check() throws LinkFault {
    if (failure.isPresent()) {
      throw new LinkFault(LinkFault.Kind.DOWN, String.valueOf(failure.get().getMessage()));
    }
  }

  @Override
  public boolean send(Bytes frame) {
    // That nobody listened for an earlier datagram is reported in place of sending this one.
    for (int attempt = 0; attempt < 2 && frame.length() <= MAX_DATAGRAM; attempt++) {
      try {
        return channel.write(frame.asBuffer()) > 0;
      } catch (PortUnreachableException ignored) {
        // As on the air, an absent receiver is no fault of the sender.
      } catch (IOException e) {
        failure = Optional.of(e);
        return false;
      }
    }
    return false;
  }

  @Override
  public void close() {
    Datagrams.close(channel);
  }
}

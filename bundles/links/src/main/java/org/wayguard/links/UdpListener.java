package org.wayguard.links;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Optional;
import org.wayguard.api.data.Bytes;

/** Receives datagrams, each of which is one Ethernet frame. */
final class UdpListener implements Port {
  record At(HostPort address, Optional<String> multicastInterface) implements Endpoint {
    @Override
    public String name() {
      return "link.udp.listen " + address;
    }

    @Override
    public Port open() throws LinkFault {
      InetSocketAddress local = address.resolve();
      Optional<NetworkInterface> device =
          local.getAddress().isMulticastAddress()
              ? Optional.of(Datagrams.interfaceFor(local, multicastInterface))
              : Optional.empty();
      DatagramChannel channel = Datagrams.open(local.getAddress());
      try {
        return new UdpListener(this, local, device, channel);
      } catch (IOException | IllegalArgumentException e) {
        Datagrams.close(channel);
        throw explain(e, local);
      }
    }
  }

  private final At endpoint;
  private final Optional<NetworkInterface> device;
  private final DatagramChannel channel;
  private final InetSocketAddress bound;
  private final Selector selector;
  private final UdpDrops drops;

  /** Holds the longest datagram, so none is ever cut. */
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

  private UdpListener(
      At endpoint,
      InetSocketAddress local,
      Optional<NetworkInterface> device,
      DatagramChannel channel)
      throws IOException {
    this.endpoint = endpoint;
    this.device = device;
    this.channel = channel;
    channel.setOption(StandardSocketOptions.SO_RCVBUF, BUFFER_BYTES);
    // Several stations on one machine may share a group, but never a plain port.
    channel.setOption(StandardSocketOptions.SO_REUSEADDR, device.isPresent());
    channel.bind(device.isPresent() ? scoped(local, device.get()) : local);
    if (device.isPresent()) {
      channel.join(local.getAddress(), device.get());
    }
    bound = (InetSocketAddress) channel.getLocalAddress();
    drops = new UdpDrops(bound.getPort());
    selector = Selector.open();
    channel.register(selector, SelectionKey.OP_READ);
  }

  /** An IPv6 group of link scope can be bound only together with its interface. */
  private static InetSocketAddress scoped(InetSocketAddress group, NetworkInterface device)
      throws IOException {
    InetAddress address = group.getAddress();
    return address instanceof Inet6Address
        ? new InetSocketAddress(
            Inet6Address.getByAddress(null, address.getAddress(), device.getIndex()),
            group.getPort())
        : group;
  }

  /** The JDK gives the cause only as the C library's text, which may be translated. */
  private static LinkFault explain(Exception e, InetSocketAddress local) {
    if (e instanceof BindException && !isOwn(local.getAddress())) {
      return new LinkFault(
          LinkFault.Kind.MISSING,
          "this machine has no such address; use one that 'ip address' lists, or set link.udp.waitForAddress=true");
    }
    String remedy =
        local.getPort() < 1024
            ? "a port below 1024 needs CAP_NET_BIND_SERVICE and must be free; choose another"
            : "stop the program that has the port ('ss -ulpn' names it), or choose another; 0 picks a free one";
    return new LinkFault(
        LinkFault.Kind.REFUSED, e.getMessage() + (e instanceof BindException ? "; " + remedy : ""));
  }

  private static boolean isOwn(InetAddress address) {
    try (DatagramSocket probe = new DatagramSocket(0, address)) {
      return probe.isBound();
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public Optional<String> readyWord() {
    return Optional.of("udp=" + new HostPort(endpoint.address().host(), bound.getPort()));
  }

  @Override
  public Optional<Bytes> receive() throws LinkFault {
    try {
      if (channel.receive(buffer.clear()) == null
          && (selector.select(ready -> {}, WAIT_MILLIS) == 0 || channel.receive(buffer) == null)) {
        return Optional.empty();
      }
      return Optional.of(Bytes.of(buffer.array(), 0, buffer.position()));
    } catch (IOException e) {
      throw new LinkFault(LinkFault.Kind.DOWN, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public long takeDrops() {
    return drops.take();
  }

  /** A membership ends with its interface, while a bound address works again once it is back. */
  @Override
  public void check() throws LinkFault {
    if (device.isPresent()
        && Datagrams.interfaceFor(bound, endpoint.multicastInterface()).getIndex()
            != device.get().getIndex()) {
      throw new LinkFault(LinkFault.Kind.DOWN, "the group's interface has changed");
    }
  }

  @Override
  public boolean send(Bytes frame) {
    return false;
  }

  @Override
  public void close() {
    Datagrams.close(selector);
    Datagrams.close(channel);
  }
}

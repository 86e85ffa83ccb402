package org.wayguard.links;

import java.io.Closeable;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What listening and sending over UDP have in common. */
final class Datagrams {
  private Datagrams() {}

  /** A channel of the address's family that never blocks, and so survives an interrupted caller. */
  static DatagramChannel open(InetAddress address) throws LinkFault {
    try {
      DatagramChannel channel =
          DatagramChannel.open(
              address instanceof Inet6Address
                  ? StandardProtocolFamily.INET6
                  : StandardProtocolFamily.INET);
      channel.configureBlocking(false);
      return channel;
    } catch (IOException | UnsupportedOperationException e) {
      throw new LinkFault(LinkFault.Kind.REFUSED, "no socket could be made: " + e.getMessage());
    }
  }

  /** The interface for a group: the one named, the address's scope, or the routing table's. */
  static NetworkInterface interfaceFor(InetSocketAddress group, Optional<String> name)
      throws LinkFault {
    NetworkInterface found;
    try {
      if (name.isPresent()) {
        found = NetworkInterface.getByName(name.get());
      } else if (group.getAddress() instanceof Inet6Address scoped && scoped.getScopeId() != 0) {
        found = NetworkInterface.getByIndex(scoped.getScopeId());
      } else {
        found = routed(group.getAddress());
      }
    } catch (SocketException e) {
      found = null;
    }
    if (found == null) {
      throw new LinkFault(
          LinkFault.Kind.MISSING,
          name.map(text -> "there is no interface '" + text + "' with an address")
                  .orElse("no route leads to this group")
              + "; name one in link.udp.multicastInterface, or set link.udp.waitForAddress=true");
    }
    return found;
  }

  /** Connecting a datagram socket looks the route up, and sends nothing. */
  private static @Nullable NetworkInterface routed(InetAddress group) throws LinkFault {
    try (DatagramChannel probe = open(group)) {
      probe.connect(new InetSocketAddress(group, 1));
      return NetworkInterface.getByInetAddress(
          ((InetSocketAddress) probe.getLocalAddress()).getAddress());
    } catch (IOException e) {
      return null;
    }
  }

  static void close(Closeable socket) {
    try {
      socket.close();
    } catch (IOException ignored) {
      // The descriptor is released all the same, and a datagram socket has nothing to flush.
    }
  }
}

package org.wayguard.console;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;

/** IP addresses as text. Nothing here asks a name server. */
final class Addresses {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern LITERAL =
      Pattern.compile(OCTET + "(\\." + OCTET + "){3}|\\[[0-9a-fA-F]*:[0-9a-fA-F:.]+]");

  private Addresses() {}

  /** Whether the host of a URL is an address, and so cannot be pointed elsewhere. */
  static boolean isLiteral(String host) {
    return LITERAL.matcher(host).matches();
  }

  /** The value of {@code console.address}. */
  static InetAddress parse(String text) throws BadInputException {
    String host = text.contains(":") && !text.startsWith("[") ? "[" + text + "]" : text;
    String refusal =
        "console.address cannot be '"
            + text
            + "': it takes an IP address, such as 127.0.0.1 or 0.0.0.0";
    if (host.equals("localhost")) {
      return InetAddress.getLoopbackAddress();
    } else if (!isLiteral(host)) {
      throw new BadInputException(refusal);
    }
    try {
      return InetAddress.getByAddress(InetAddress.getAllByName(host)[0].getAddress());
    } catch (UnknownHostException e) {
      throw new BadInputException(refusal, e);
    }
  }

  static boolean isLoopback(String address) {
    try {
      return parse(address).isLoopbackAddress();
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** Where a browser on this machine finds a socket. */
  static String url(InetSocketAddress socket) {
    InetAddress address =
        socket.getAddress().isAnyLocalAddress()
            ? InetAddress.getLoopbackAddress()
            : socket.getAddress();
    String host = address.getHostAddress();
    return "http://"
        + (address instanceof Inet6Address ? "[" + host + "]" : host)
        + ":"
        + socket.getPort();
  }
}

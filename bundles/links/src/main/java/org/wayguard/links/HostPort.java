package org.wayguard.links;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An address as it was typed, not yet resolved. */
record HostPort(String host, int port) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:\\[([0-9a-fA-F.]*:[0-9a-fA-F:.]+(?:%[^\\]\\s]+)?)]|([\\w.-]+)):(\\d{1,5})");

  static Optional<HostPort> parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches() || Integer.parseInt(parts.group(3)) > 0xffff) {
      return Optional.empty();
    }
    String host = parts.group(1) != null ? parts.group(1) : parts.group(2);
    return Optional.of(new HostPort(host, Integer.parseInt(parts.group(3))));
  }

  /** Of a name with several addresses, the one that the system prefers. */
  InetSocketAddress resolve() throws LinkFault {
    try {
      return new InetSocketAddress(InetAddress.getAllByName(host)[0], port);
    } catch (UnknownHostException e) {
      throw new LinkFault(
          LinkFault.Kind.MISSING,
          "'"
              + host
              + "' is no address or known name; correct it, or set link.udp.waitForAddress=true");
    }
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}

package org.wayguard.links;

/**
 * Where a link leads. Equal endpoints are one link, which stays open across a change of settings.
 */
interface Endpoint {
  /** Such as {@code link.udp.listen 127.0.0.1:8947}. */
  String name();

  /** It may block, as for a name to be resolved. */
  Port open() throws LinkFault;
}

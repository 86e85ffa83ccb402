package org.wayguard.links;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** A station hears nobody, and nobody hears it, until it is told where. */
@ObjectClassDefinition(name = "UDP link")
@interface UdpSettings {
  @AttributeDefinition(
      description =
          "HOST:PORT at which datagrams arrive, each with one Ethernet frame. HOST may be a multicast group, or IPv6 in brackets; port 0 picks a free one. Empty is off.")
  String listen() default "";

  @AttributeDefinition(description = "Each HOST:PORT to which every frame is sent.")
  String[] send() default {};

  @AttributeDefinition(
      description =
          "The network interface for multicast groups. Empty takes the one that the routing table gives.")
  String multicastInterface() default "";

  /** A typing error is likelier than an address that comes late. */
  @AttributeDefinition(
      description =
          "Whether the station starts, and waits, while an address, a name or the multicast interface is missing.")
  boolean waitForAddress() default false;
}

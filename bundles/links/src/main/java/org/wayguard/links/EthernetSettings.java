package org.wayguard.links;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** A station hears nobody, and nobody hears it, until it is told where. */
@ObjectClassDefinition(name = "Raw Ethernet link")
@interface EthernetSettings {
  /** The key is {@code interface}: Declarative Services drop the dollar sign. */
  @AttributeDefinition(
      description =
          "The network interface, such as wlan0 in OCB mode, on which GeoNetworking frames arrive. It needs CAP_NET_RAW. Empty is off.")
  String $interface() default "";

  /** Sending on a real channel needs a licence, or at least a decision. */
  @AttributeDefinition(description = "Whether the station sends on the interface too.")
  boolean transmit() default false;

  /** A typing error is likelier than a radio that is plugged in late. */
  @AttributeDefinition(
      description = "Whether the station starts, and waits, while the interface is missing.")
  boolean waitForInterface() default false;
}

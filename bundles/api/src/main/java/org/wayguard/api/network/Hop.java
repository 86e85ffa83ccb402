package org.wayguard.api.network;

import java.util.Optional;
import org.wayguard.api.data.Bytes;

/**
 * One transmission of a GeoNetworking packet, from one station to the next.
 *
 * @param sender absent where the link layer does not tell
 * @param receiver absent where the link layer does not tell
 * @param body all that follows the basic header
 */
public record Hop(
    Optional<MacAddress> sender, Optional<MacAddress> receiver, BasicHeader header, Bytes body) {}

package org.wayguard.api.network;

import java.util.Optional;
import org.wayguard.api.data.Bytes;

/**
 * A GeoNetworking packet from its common header on: what a signature covers.
 *
 * @param source absent only for {@link Route.Any}
 * @param trafficClass the whole octet: store-carry-forward, channel offload and class id
 * @param transport absent where the payload is not BTP
 * @param payload what follows the last header
 */
public record Packet(
    Route route,
    Optional<PositionVector> source,
    int trafficClass,
    boolean mobile,
    int maxHops,
    Optional<Transport> transport,
    Bytes payload) {}

package org.wayguard.api.network;

import org.wayguard.api.geo.Area;

/** The way of a GeoNetworking packet: its header type, with the fields that this type adds. */
public sealed interface Route {
  /** No extended header: header type 0, which names no source. */
  record Any() implements Route {}

  /** A sign of life to the neighbours. */
  record Beacon() implements Route {}

  /** To the neighbours. {@code mediaData} is the 32-bit field that ITS-G5 uses for congestion. */
  record SingleHop(int mediaData) implements Route {}

  /** To everyone within the hop limit. */
  record MultiHop(int sequence) implements Route {}

  /** To everyone in an area. */
  record GeoBroadcast(int sequence, Area area) implements Route {}

  /** To anyone in an area. */
  record GeoAnycast(int sequence, Area area) implements Route {}

  /** To one station. */
  record GeoUnicast(int sequence, PositionVector destination) implements Route {}

  /** The location service asks where a station is. */
  record LocationRequest(int sequence, GeoAddress sought) implements Route {}

  /** The location service answers. */
  record LocationReply(int sequence, PositionVector destination) implements Route {}
}

package org.wayguard.etsicodecs.network;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Area;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;

/** The header that each type of GeoNetworking packet adds (ETSI EN 302 636-4-1, 9.8). */
record ExtendedHeader(Route route, Optional<PositionVector> source) {
  // The header type and its subtype, as one octet.
  private static final int ANY = 0x00;
  private static final int BEACON = 0x10;
  private static final int UNICAST = 0x20;
  private static final int ANYCAST = 0x30;
  private static final int BROADCAST = 0x40;
  private static final int SINGLE_HOP = 0x50;
  private static final int MULTI_HOP = 0x51;
  private static final int LOCATION_REQUEST = 0x60;
  private static final int LOCATION_REPLY = 0x61;

  /** The subtypes of anycast and broadcast, in order. */
  private static final List<Area.Shape> SHAPES =
      List.of(Area.Shape.CIRCLE, Area.Shape.RECTANGLE, Area.Shape.ELLIPSE);

  static ExtendedHeader read(OctetReader in, int type) throws MalformedException {
    return switch (type) {
      case ANY -> new ExtendedHeader(new Route.Any(), Optional.empty());
      case BEACON -> new ExtendedHeader(new Route.Beacon(), readSource(in));
      case SINGLE_HOP -> {
        Optional<PositionVector> source = readSource(in);
        yield new ExtendedHeader(new Route.SingleHop(in.i32("mediaDependentData")), source);
      }
      case UNICAST,
          MULTI_HOP,
          LOCATION_REQUEST,
          LOCATION_REPLY,
          ANYCAST,
          ANYCAST + 1,
          ANYCAST + 2,
          BROADCAST,
          BROADCAST + 1,
          BROADCAST + 2 ->
          readNumbered(in, type);
      default ->
          throw in.fault(
              "commonHeader.headerType",
              "there is no type " + (type >> 4) + " with subtype " + (type & 0xf));
    };
  }

  /** The packets that can be forwarded, which all start with a sequence number and their source. */
  private static ExtendedHeader readNumbered(OctetReader in, int type) throws MalformedException {
    int sequence = in.u16("sequenceNumber");
    in.skip("reserved", 2);
    Optional<PositionVector> source = readSource(in);
    Route route =
        switch (type) {
          case MULTI_HOP -> new Route.MultiHop(sequence);
          case UNICAST -> new Route.GeoUnicast(sequence, PositionFields.readDestination(in));
          case LOCATION_REPLY ->
              new Route.LocationReply(sequence, PositionFields.readDestination(in));
          case LOCATION_REQUEST ->
              new Route.LocationRequest(sequence, new GeoAddress(in.number("requestedAddress", 8)));
          default -> {
            Area area = PositionFields.readArea(in, SHAPES.get(type & 0xf));
            yield type < BROADCAST
                ? new Route.GeoAnycast(sequence, area)
                : new Route.GeoBroadcast(sequence, area);
          }
        };
    return new ExtendedHeader(route, source);
  }

  private static Optional<PositionVector> readSource(OctetReader in) throws MalformedException {
    return Optional.of(PositionFields.readSource(in));
  }

  int headerType() {
    if (route instanceof Route.SingleHop) {
      return SINGLE_HOP;
    } else if (route instanceof Route.GeoBroadcast broadcast) {
      return BROADCAST + SHAPES.indexOf(broadcast.area().shape());
    } else if (route instanceof Route.GeoAnycast anycast) {
      return ANYCAST + SHAPES.indexOf(anycast.area().shape());
    } else if (route instanceof Route.Beacon) {
      return BEACON;
    } else if (route instanceof Route.MultiHop) {
      return MULTI_HOP;
    } else if (route instanceof Route.GeoUnicast) {
      return UNICAST;
    } else if (route instanceof Route.LocationRequest) {
      return LOCATION_REQUEST;
    }
    return route instanceof Route.LocationReply ? LOCATION_REPLY : ANY;
  }

  void write(OctetWriter out) {
    if (route instanceof Route.SingleHop hop) {
      writeSource(out);
      out.number(hop.mediaData(), 4);
    } else if (route instanceof Route.GeoBroadcast broadcast) {
      writeNumbered(out, broadcast.sequence());
      PositionFields.writeArea(out, broadcast.area());
    } else if (route instanceof Route.GeoAnycast anycast) {
      writeNumbered(out, anycast.sequence());
      PositionFields.writeArea(out, anycast.area());
    } else if (route instanceof Route.Beacon) {
      writeSource(out);
    } else if (route instanceof Route.MultiHop hops) {
      writeNumbered(out, hops.sequence());
    } else if (route instanceof Route.GeoUnicast unicast) {
      writeNumbered(out, unicast.sequence());
      PositionFields.writeShort(out, unicast.destination());
    } else if (route instanceof Route.LocationRequest request) {
      writeNumbered(out, request.sequence());
      out.number(request.sought().bits(), 8);
    } else if (route instanceof Route.LocationReply reply) {
      writeNumbered(out, reply.sequence());
      PositionFields.writeShort(out, reply.destination());
    }
  }

  /** A sequence number counts modulo 2¹⁶. */
  private void writeNumbered(OctetWriter out, int sequence) {
    out.number(sequence, 2);
    out.number(0, 2);
    writeSource(out);
  }

  private void writeSource(OctetWriter out) {
    PositionFields.writeLong(
        out, source.orElseThrow(() -> new IllegalArgumentException(route + " needs a source")));
  }
}

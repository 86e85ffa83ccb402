package org.wayguard.securitydaemon;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;

/** Where a certificate is valid: a {@code GeographicRegion}. */
sealed interface Region {
  boolean contains(Position position);

  /** Whether a message must have a position to be covered. */
  default boolean needsPosition() {
    return true;
  }

  /** The regions that put no bound on a position. */
  enum Unbounded implements Region {
    EVERYWHERE,
    /** Countries or their parts, by number. They are not enforced, for want of their borders. */
    IDENTIFIED;

    @Override
    public boolean contains(Position position) {
      return true;
    }

    @Override
    public boolean needsPosition() {
      return false;
    }
  }

  /** A region of an unknown kind or with an unknown corner, which covers nothing. */
  record Unreadable() implements Region {
    @Override
    public boolean contains(Position position) {
      return false;
    }
  }

  /** A circle whose radius is in metres. */
  record Circle(Position centre, double radius) implements Region {
    @Override
    public boolean contains(Position position) {
      return centre.distanceTo(position) <= radius;
    }
  }

  /** Bounded by parallels and meridians. It may cross the 180th meridian. */
  record Rectangle(Position northWest, Position southEast) implements Region {
    @Override
    public boolean contains(Position position) {
      boolean eastOfWest = position.longitude() >= northWest.longitude();
      boolean westOfEast = position.longitude() <= southEast.longitude();
      return position.latitude() <= northWest.latitude()
          && position.latitude() >= southEast.latitude()
          && (northWest.longitude() <= southEast.longitude()
              ? eastOfWest && westOfEast
              : eastOfWest || westOfEast);
    }
  }

  /** Every point that lies in one of the parts. */
  record Union(List<Region> parts) implements Region {
    @Override
    public boolean contains(Position position) {
      return parts.stream().anyMatch(part -> part.contains(position));
    }
  }

  /** A polygon, smaller than a hemisphere, whose sides are great circles. */
  record Polygon(List<Position> corners) implements Region {
    /** The sine of the angle within which a point is on a side: about 6 mm. */
    private static final double ON_THE_SIDE = 1e-9;

    /** Adds up the angles under which the sides are seen: a full turn from inside, else none. */
    @Override
    public boolean contains(Position position) {
      double turn = 0;
      double nearness = 0;
      Sight previous = Sight.of(position, corners.get(corners.size() - 1));
      for (Position corner : corners) {
        Sight next = Sight.of(position, corner);
        double cross = previous.east * next.north - previous.north * next.east;
        double dot = previous.east * next.east + previous.north * next.north;
        double span = Math.hypot(next.east - previous.east, next.north - previous.north);
        if (span > 0 && dot <= 0 && Math.abs(cross) <= ON_THE_SIDE * span) {
          return previous.up + next.up > 0;
        }
        turn += Math.atan2(cross, dot);
        nearness += next.up;
        previous = next;
      }
      // The sides also wind round the antipode of each inner point.
      return Math.abs(turn) > Math.PI && nearness > 0;
    }

    /** A point of the unit sphere in the east, north and up axes of another. */
    private record Sight(double east, double north, double up) {
      static Sight of(Position from, Position to) {
        double here = Math.toRadians(from.latitude());
        double there = Math.toRadians(to.latitude());
        double apart = Math.toRadians(to.longitude() - from.longitude());
        double outward = Math.cos(there) * Math.cos(apart);
        return new Sight(
            Math.cos(there) * Math.sin(apart),
            Math.cos(here) * Math.sin(there) - Math.sin(here) * outward,
            Math.sin(here) * Math.sin(there) + Math.cos(here) * outward);
      }
    }
  }

  static Region read(CoerReader in) throws MalformedException {
    String field = "certificate.region";
    return switch (in.choice(field)) {
      case 0 -> readCircle(in, field + ".circularRegion");
      case 1 -> new Union(in.sequenceOf(field + ".rectangularRegion", Region::readRectangle));
      case 2 -> readPolygon(in, field + ".polygonalRegion");
      case 3 -> {
        for (int left = in.quantity(field); left > 0; left--) {
          skipIdentified(in, "certificate.region.identifiedRegion");
        }
        yield Unbounded.IDENTIFIED;
      }
      default -> {
        in.opaque(field);
        yield new Unreadable();
      }
    };
  }

  private static Region readCircle(CoerReader in, String field) throws MalformedException {
    Optional<Position> centre = Location.read(in, field);
    double radius = (double) in.unsigned(2, field);
    return centre.isPresent() ? new Circle(centre.get(), radius) : new Unreadable();
  }

  private static Region readRectangle(CoerReader in) throws MalformedException {
    Optional<Position> northWest = Location.read(in, "certificate.region.northWest");
    Optional<Position> southEast = Location.read(in, "certificate.region.southEast");
    return northWest.isPresent() && southEast.isPresent()
        ? new Rectangle(northWest.get(), southEast.get())
        : new Unreadable();
  }

  private static Region readPolygon(CoerReader in, String field) throws MalformedException {
    List<Optional<Position>> corners = in.sequenceOf(field, each -> Location.read(each, field));
    return corners.size() >= 3 && corners.stream().allMatch(Optional::isPresent)
        ? new Polygon(corners.stream().map(Optional::orElseThrow).toList())
        : new Unreadable();
  }

  private static void skipIdentified(CoerReader in, String field) throws MalformedException {
    switch (in.choice(field)) {
      case 0 -> in.skip(2, field);
      case 1 -> {
        in.skip(2, field);
        in.skip(in.quantity(field), field);
      }
      case 2 -> {
        in.skip(2, field);
        for (int left = in.quantity(field); left > 0; left--) {
          in.skip(1, field);
          in.skip(2L * in.quantity(field), field);
        }
      }
      default -> in.opaque(field);
    }
  }
}

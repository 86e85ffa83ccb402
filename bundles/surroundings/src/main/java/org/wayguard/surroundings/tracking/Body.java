package org.wayguard.surroundings.tracking;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.geo.Displacement;
import org.wayguard.surroundings.sensor.Detection;

/** What an object covers, and its class: all within {@code radius} of its outline or its centre. */
record Body(List<Displacement> outline, double radius, Optional<String> kind) {
  Body shifted(Displacement by) {
    return new Body(outline.stream().map(corner -> Steps.plus(corner, by)).toList(), radius, kind);
  }

  /** The same, measured from another point. */
  Body from(Displacement origin) {
    return shifted(new Displacement(-origin.east(), -origin.north()));
  }

  /** With another's class, if it has none. */
  Body orKindOf(Body other) {
    return new Body(outline, radius, kind.or(other::kind));
  }

  /** Metres from its origin to its farthest point. */
  double reach() {
    return radius + outline.stream().mapToDouble(Displacement::length).max().orElse(0);
  }

  boolean isStructure() {
    return kind.equals(Optional.of(Detection.STRUCTURE));
  }

  /** Detectors mix up cars and trucks, but hardly either with a person. */
  boolean excludes(Body other) {
    return kind.isPresent()
        && other.kind.isPresent()
        && kind.get().equals(Detection.PERSON) != other.kind.get().equals(Detection.PERSON);
  }
}

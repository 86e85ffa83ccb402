package org.wayguard.trafficcontrol.supervision;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** One geofence's settings. */
@ObjectClassDefinition(name = "Geofence", description = "An area with a rule")
public @interface GeofenceSettings {
  @AttributeDefinition(description = "The area as GeoJSON")
  String geoJson() default "";

  @AttributeDefinition(description = "A file with the area as GeoJSON")
  String file() default "";

  /** The strictest. */
  @AttributeDefinition(
      description = "The rule: keep-out, keep-in, speed-limit or direction",
      options = {
        @Option(value = "keep-out"),
        @Option(value = "keep-in"),
        @Option(value = "speed-limit"),
        @Option(value = "direction")
      })
  String kind() default "keep-out";

  /** Only the zone stops a vehicle short of the edge. */
  @AttributeDefinition(
      description = "What must keep out or in: the vehicle's zone, or its outline",
      options = {@Option(value = "zone"), @Option(value = "outline")})
  String by() default "zone";

  /** 30 km/h. */
  @AttributeDefinition(description = "For speed-limit, in m/s", min = "0", max = "150")
  double speedLimit() default 8.33;

  @AttributeDefinition(
      description = "For direction, in degrees clockwise from north",
      min = "0",
      max = "360")
  double heading() default 0;

  @AttributeDefinition(
      description = "The IDs of the vehicles that it holds for; a * at the end stands for anything")
  String[] vehicles() default {"*"};

  @AttributeDefinition(description = "Whether it is in force")
  boolean enabled() default true;
}

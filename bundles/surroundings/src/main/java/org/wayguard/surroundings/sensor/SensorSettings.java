package org.wayguard.surroundings.sensor;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The settings of one sensor, {@code sensor~ID}. */
@ObjectClassDefinition(name = "Sensor", description = "A sensor that watches the track")
public @interface SensorSettings {
  @AttributeDefinition(
      description = "What the sensor is",
      options = {@Option(value = "lidar")})
  String kind() default "lidar";

  /** The broker needs no further setting. */
  @AttributeDefinition(
      description =
          "Where frames come from: mqtt (the sensor's raw topic), folder:PATH (new files),"
              + " file:PATH (a file, or a folder's files, played once) or can:ADDRESS")
  String source() default "mqtt";

  /** That of the usual lidar. */
  @AttributeDefinition(
      description = "Frames a second at which a file: source is played",
      min = "0.1",
      max = "100")
  double rate() default 10;

  /** Nothing is known of the way that a frame takes. */
  @AttributeDefinition(
      description = "Seconds from a look to its frame's arrival, for frames that carry no time",
      min = "0",
      max = "1")
  double latency() default 0;

  /** A mast has no default: 0 for both latitude and longitude is refused. */
  @AttributeDefinition(description = "Of a mast, in degrees", min = "-90", max = "90")
  double latitude() default 0;

  @AttributeDefinition(description = "Of a mast, in degrees", min = "-180", max = "180")
  double longitude() default 0;

  @AttributeDefinition(description = "The supervised vehicle that carries it; empty on a mast")
  String vehicle() default "";

  /** The point whose position the vehicle reports. */
  @AttributeDefinition(
      description = "Metres ahead of the centre of the vehicle's front; negative on the roof",
      min = "-100",
      max = "10")
  double forward() default 0;

  @AttributeDefinition(
      description = "Metres to the left of the vehicle's axis",
      min = "-10",
      max = "10")
  double left() default 0;

  @AttributeDefinition(
      description =
          "Where its x axis points, in degrees clockwise from north, or from the vehicle's front",
      min = "-360",
      max = "360")
  double heading() default 0;

  /** A lidar finds the ground without it. */
  @AttributeDefinition(
      description = "Metres above the ground; 0 if not known",
      min = "0",
      max = "100")
  double height() default 0;

  @AttributeDefinition(
      description = "Degrees by which its x axis points below the horizon",
      min = "-45",
      max = "90")
  double pitch() default 0;

  /** ETAVEP's lidar saw a pedestrian at 75 m, and its test plan asks for 66 m. */
  @AttributeDefinition(
      description = "Metres within which it can be relied on; what it sees beyond is reported too",
      min = "1",
      max = "1000")
  double range() default 75;

  /** That of ETAVEP's lidar and radar. Claiming too little is the safe mistake. */
  @AttributeDefinition(
      description = "Its field of view from edge to edge, in degrees",
      min = "1",
      max = "360")
  double angle() default 120;
}

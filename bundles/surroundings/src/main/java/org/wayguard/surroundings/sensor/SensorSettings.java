package org.wayguard.surroundings.sensor;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The settings of one sensor, {@code sensor~ID}. */
@ObjectClassDefinition(name = "Sensor", description = "A sensor that watches the track")
public @interface SensorSettings {
  @AttributeDefinition(
      description = "What the sensor is",
      options = {@Option(value = "lidar"), @Option(value = "radar"), @Option(value = "camera")})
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

  /** A mast has no default: with 0 for both latitude and longitude it stays blind. */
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

  /** A false alarm hardly comes three times along one line; at 10 Hz that takes 0.2 s. */
  @AttributeDefinition(
      description = "Frames in which an object must be seen before it is reported",
      min = "1",
      max = "10")
  int confirm() default 3;

  /** Bridges a passing car that hides it, and frees the track soon after it has left. */
  @AttributeDefinition(
      description = "Seconds for which an object is still reported after it was last seen",
      min = "0",
      max = "10")
  double coast() default 0.5;

  /** Holds wing mirrors, and is less than a person's depth. */
  @AttributeDefinition(
      description = "Metres round a supervised vehicle within which an echo is its own",
      min = "0",
      max = "3")
  double echoMargin() default 0.25;

  /** That of common spinning lidars at 10 Hz. */
  @AttributeDefinition(
      description = "Lidar: degrees between neighbouring points of one beam",
      min = "0.01",
      max = "5")
  double resolution() default 0.2;

  /** A kerb's height. */
  @AttributeDefinition(
      description =
          "Lidar: metres above the ground from which a point counts, and 2 mm more for each metre of range",
      min = "0.02",
      max = "2")
  double clearance() default 0.15;

  /** Above the tallest trucks on European roads. */
  @AttributeDefinition(
      description = "Lidar: metres above the ground up to which a point counts",
      min = "2",
      max = "100")
  double headroom() default 4.5;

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

  /** This and the next four are a short-range profile of TI's AWR1642, as OpenRadar records it. */
  @AttributeDefinition(
      description = "Radar: Hz at a chirp's first sample",
      min = "1e9",
      max = "3e11")
  double frequency() default 77.4201e9;

  @AttributeDefinition(
      description = "Radar: Hz by which a chirp rises in a second; 1 MHz/us is 1e12",
      min = "1e9",
      max = "1e15")
  double slope() default 60e12;

  @AttributeDefinition(description = "Radar: samples a second", min = "1e4", max = "1e10")
  double sampleRate() default 2.5e6;

  @AttributeDefinition(
      description = "Radar: seconds from one chirp to the next, of whichever transmitter",
      min = "1e-7",
      max = "0.1")
  double chirpPeriod() default 92e-6;

  @AttributeDefinition(
      description =
          "Radar: transmitters that take turns; the frame has their antennas in that order",
      min = "1",
      max = "64")
  int transmitters() default 2;

  /** The widest at which no angle is ambiguous. */
  @AttributeDefinition(
      description = "Radar: wavelengths from one antenna to the next",
      min = "0.1",
      max = "10")
  double antennaSpacing() default 0.5;

  @AttributeDefinition(description = "Radar: whether the antennas count from its left to its right")
  boolean mirrored() default false;

  /** One false echo in 60 frames of 128 by 128 cells, which the tracker does not confirm. */
  @AttributeDefinition(
      description = "Radar: the share of cells in which noise alone passes the CFAR test",
      min = "1e-12",
      max = "0.01")
  double falseAlarmRate() default 1e-6;

  /** A person who stands still must be seen. */
  @AttributeDefinition(
      description = "Radar: m/s along the line of sight below which an echo is dropped as clutter",
      min = "0",
      max = "10")
  double minSpeed() default 0;

  @AttributeDefinition(description = "Radar on CAN: DBC files")
  String[] dbc() default {};

  @AttributeDefinition(description = "Radar on CAN: messages with a track each, or FIRST..LAST")
  String[] radarMessages() default {};

  @AttributeDefinition(description = "Radar on CAN: the signal of the distance ahead")
  String radarRange() default "";

  @AttributeDefinition(description = "Radar on CAN: the signal of the distance to the left")
  String radarLeft() default "";

  @AttributeDefinition(description = "Radar on CAN: the signal of the relative speed")
  String radarRangeRate() default "";

  @AttributeDefinition(
      description = "Radar on CAN: the signal that numbers the track, if one message has all")
  String radarId() default "";

  @AttributeDefinition(description = "Radar on CAN: conditions, all of which a real track meets")
  String[] radarValid() default {};

  @AttributeDefinition(
      description = "Radar on CAN: a message that comes once between two lists of tracks")
  String radarCycle() default "";

  /** Full HD, as ETAVEP's camera has. */
  @AttributeDefinition(
      description = "Camera: the picture's width in pixels",
      min = "16",
      max = "100000")
  int imageWidth() default 1920;

  @AttributeDefinition(
      description = "Camera: the picture's height in pixels",
      min = "16",
      max = "100000")
  int imageHeight() default 1080;

  @AttributeDefinition(
      description = "Camera: in pixels of imageWidth; 0 takes it from angle",
      min = "0",
      max = "1000000")
  double focalLength() default 0;

  @AttributeDefinition(
      description = "Camera: the detector's classes in the order of their numbers; empty for COCO")
  String[] classes() default {};

  @AttributeDefinition(
      description =
          "Camera: heights of further classes or in place of the usual ones, as CLASS=METRES")
  String[] objectHeights() default {};

  /** These hang above the road or stand beside it. Whatever else is found counts. */
  @AttributeDefinition(description = "Camera: classes that are no obstacle")
  String[] ignoredClasses() default {"traffic light", "stop sign"};

  /** YOLO's own default. */
  @AttributeDefinition(
      description = "Camera: the confidence below which a box is dropped",
      min = "0",
      max = "1")
  double minConfidence() default 0.25;
}

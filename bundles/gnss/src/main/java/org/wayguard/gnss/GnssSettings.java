package org.wayguard.gnss;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the station's own position. */
@ObjectClassDefinition(name = "GNSS", description = "Where the station's own position comes from")
public @interface GnssSettings {
  String PID = "gnss";
  String SOURCES =
      "off, gpsd://HOST[:PORT], tcp://HOST:PORT, serial:DEVICE, file:LOG, fixed:LATITUDE,LONGITUDE[,HEADING[,ALTITUDE]]";

  /** No device is opened and no connection made unless somebody asks for it. */
  @AttributeDefinition(description = "One of " + SOURCES)
  String source() default "off";

  /** Most receivers leave the factory with this; NMEA's own 4800 is too slow for their output. */
  @AttributeDefinition(
      description = "The speed of a serial device, in bit/s",
      min = "4800",
      max = "921600")
  int baudRate() default 9600;

  /** Twice the highest rate of CAMs, so that each finds a new state whatever its phase. */
  @AttributeDefinition(description = "States a second", min = "10", max = "100")
  double rate() default 20;

  /** Bridges a receiver at 1 Hz that is late; a hard manoeuvre is then metres off. */
  @AttributeDefinition(
      description = "How long after a fix has come it is carried forward, in s",
      min = "0.1",
      max = "5")
  double maxReckoning() default 1.5;

  /** A fix takes up to a few tenths of a second to be computed and sent. */
  @AttributeDefinition(
      description = "How far a fix's time may be from our clock and still be used, in s",
      min = "0",
      max = "2")
  double clockTolerance() default 0.5;

  /** Only the installer knows. */
  @AttributeDefinition(
      description = "How far the antenna is behind the vehicle's front, in m",
      min = "0",
      max = "30")
  double antennaBehind() default 0;

  /** Only the installer knows. */
  @AttributeDefinition(
      description = "How far the antenna is left of the vehicle's axis, in m",
      min = "-3",
      max = "3")
  double antennaLeft() default 0;

  /** Twice a range error of 2 m, as of a consumer receiver under an open sky. */
  @AttributeDefinition(
      description = "The 95 % position error at HDOP 1, where the receiver estimates none, in m",
      min = "0.01",
      max = "100")
  double errorPerHdop() default 4;
}

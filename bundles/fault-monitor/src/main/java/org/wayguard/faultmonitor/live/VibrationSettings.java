package org.wayguard.faultmonitor.live;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the fault monitor. */
@ObjectClassDefinition(
    name = "Fault monitor",
    description = "Finds mechanical faults in the vehicle's vibrations")
public @interface VibrationSettings {
  String PID = "vibration";

  /** Only the user's own recordings can make one. */
  @AttributeDefinition(
      description = "The model from 'vibration train'; without one, nothing is watched",
      required = false)
  String model() default "";

  /** The one source that needs no address. */
  @AttributeDefinition(description = "Where samples come from: mqtt, folder:PATH or can:ADDRESS")
  String source() default "mqtt";

  /** Only CAN needs it. */
  @AttributeDefinition(
      description = "For CAN: a DBC file whose signals are named as the model's channels",
      required = false)
  String dbc() default "";

  /** Empty means the inputs, then the outputs, as in the commands. */
  @AttributeDefinition(
      description = "For WAV and .npy files: the names of all their channels, in order",
      required = false)
  String[] channels() default {};

  /** Empty leaves the choice to the areas, or to a model with one surface. */
  @AttributeDefinition(description = "The road surface, chosen by hand", required = false)
  String surface() default "";

  /** Each proving ground has its own. */
  @AttributeDefinition(
      description = "GeoJSON polygons with the property 'surface', to choose it by position",
      required = false)
  String areas() default "";

  /** Three of the paper's windows: a start, a change of surface and a lost file may coincide. */
  @AttributeDefinition(
      description = "How long a moving vehicle may stay unknown before it must stop, in s",
      min = "1",
      max = "86400")
  double unknownLimit() default 30;

  /** Above what a GNSS receiver shows at rest. */
  @AttributeDefinition(
      description = "The speed below which the vehicle stands, in m/s",
      min = "0",
      max = "10")
  double standstillSpeed() default 0.5;

  /** Two files of a second each may come late. */
  @AttributeDefinition(
      description = "How long the source may be silent before the status is unknown, in s",
      min = "0.5",
      max = "600")
  double timeout() default 3;

  /** Longer than the pauses of a program that writes a file in one go. */
  @AttributeDefinition(
      description = "How long a dropped file must stay unchanged to count as written, in s",
      min = "0",
      max = "60")
  double settle() default 0.2;
}

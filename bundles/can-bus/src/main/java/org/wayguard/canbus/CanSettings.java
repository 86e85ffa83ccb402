package org.wayguard.canbus;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The settings of the CAN buses. Nothing is opened or mapped by default, since no two cars agree.
 */
@ObjectClassDefinition(
    name = "CAN",
    description = "The vehicle's buses, and what their signals mean")
public @interface CanSettings {
  String PID = "can";

  @AttributeDefinition(
      required = false,
      description =
          "Where frames come from: an interface such as can0, udp:HOST:PORT for cannelloni, or file:PATH for a candump log; BUS= in front names the bus")
  String[] sources() default {};

  @AttributeDefinition(
      required = false,
      description = "The DBC files; BUS=FILE limits one to a bus")
  String[] dbc() default {};

  @AttributeDefinition(
      required = false,
      description =
          "The signals whose mean is the speed, each as -MESSAGE.SIGNAL[UNIT]*SCALE+OFFSET if CONDITION, less the parts that are not needed")
  String[] speed() default {};

  @AttributeDefinition(
      required = false,
      description = "When the speed is backwards, such as GEAR_PACKET.GEAR=16")
  String reverse() default "";

  @AttributeDefinition(
      required = false,
      description = "The signals whose mean is the acceleration, positive forwards")
  String[] acceleration() default {};

  @AttributeDefinition(
      required = false,
      description = "The signals whose mean is the yaw rate, positive to the left")
  String[] yawRate() default {};

  @AttributeDefinition(
      required = false,
      description = "The messages that hold a radar track each, by name or as FIRST..LAST")
  String[] radarMessages() default {};

  @AttributeDefinition(
      required = false,
      description = "Their signal for the distance ahead, bumper to bumper")
  String radarRange() default "";

  @AttributeDefinition(required = false, description = "Their signal for the distance to the left")
  String radarLeft() default "";

  @AttributeDefinition(
      required = false,
      description = "Their signal for the range rate, negative when closing in")
  String radarRangeRate() default "";

  @AttributeDefinition(
      required = false,
      description = "Their signal for the track's number; without it, that is the message's id")
  String radarId() default "";

  @AttributeDefinition(
      required = false,
      description = "The conditions that a real track meets, such as VALID or SCORE>50")
  String[] radarValid() default {};

  /** Motion and radar messages come at 10 Hz or faster, so this bridges four that are lost. */
  @AttributeDefinition(
      description = "How long a signal holds after its last frame, in s",
      min = "0.01",
      max = "60")
  double maxAge() default 0.5;
}

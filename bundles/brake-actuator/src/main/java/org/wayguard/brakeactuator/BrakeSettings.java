package org.wayguard.brakeactuator;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the brake actuator. Any change applies the brake. */
@ObjectClassDefinition(
    name = "Brake",
    description = "Stops the vehicle, over CAN and by a fallback")
public @interface BrakeSettings {
  String PID = "brake";

  /** Without a key no command counts, so the brake stays applied. */
  @AttributeDefinition(
      required = false,
      type = AttributeType.PASSWORD,
      description = "The command key, from 'wayguard pki vehicle-key'")
  String key() default "";

  @AttributeDefinition(
      required = false,
      description = "A file with the command key, in place of brake.key")
  String keyFile() default "";

  /** Nothing is written to a bus unless somebody asks for it. */
  @AttributeDefinition(
      required = false,
      description = "The bus of the vehicle's brakes, such as can0")
  String can() default "";

  @AttributeDefinition(
      required = false,
      description = "A DBC file with BRAKE_REQUEST and BRAKE_STATUS, in place of the shipped one")
  String dbc() default "";

  @AttributeDefinition(
      required = false,
      description =
          "The output that holds the fallback off: gpio:CHIP:LINE, file:PATH or watchdog:DEVICE")
  String line() default "";

  @AttributeDefinition(
      required = false,
      description = "An input that is high while the supply is good")
  String powerLine() default "";

  @AttributeDefinition(
      required = false,
      description = "An input that is high while the fallback is applied")
  String appliedLine() default "";

  @AttributeDefinition(
      required = false,
      description = "The bus of the driving computer, to be joined to brake.can")
  String gateway() default "";

  @AttributeDefinition(
      required = false,
      description =
          "The ids that the gateway holds back in a stop, in hexadecimal as candump prints them")
  String[] heldBack() default {};

  /** More than tyres give on dry asphalt, so that the vehicle's ABS sets the limit. */
  @AttributeDefinition(description = "The request at level 100, in m/s²", min = "1", max = "20")
  double deceleration() default 10;

  /** Ten periods of traffic control, as is usual with ISO 22133. */
  @AttributeDefinition(
      description = "How long it drives without a valid command, in s",
      min = "0.02",
      max = "10")
  double heartbeatTimeout() default 0.1;

  /** A third of the delay that a safety zone allows for. */
  @AttributeDefinition(
      description = "How far a command's time may be from our clock, in s",
      min = "0.005",
      max = "10")
  double maxAge() default 0.1;

  /** Below the hardware's 0.15 s, so that whatever lets the hardware brake also latches. */
  @AttributeDefinition(
      description = "How long an output, the feedback or the deciding loop may pause, in s",
      min = "0.03",
      max = "10")
  double channelTimeout() default 0.1;

  /** As long as traffic control waits for a vehicle's state. */
  @AttributeDefinition(
      description = "How long it drives without an ego state, in s",
      min = "0.05",
      max = "10")
  double positionTimeout() default 0.3;

  /** Brakes take up to 0.3 s to bite, and then take 1 m/s off within 0.2 s. */
  @AttributeDefinition(
      description = "In a stop, the time to lose each 1 m/s before the fallback fires, in s",
      min = "0.1",
      max = "5")
  double slowingTime() default 0.5;

  /** Above the noise of a receiver's Doppler speed. */
  @AttributeDefinition(
      description = "The speed up to which the vehicle stands, in m/s",
      min = "0",
      max = "0.5")
  double standstill() default 0.1;

  /** One antenna gives no heading until it moves, and only the installer knows. */
  @AttributeDefinition(
      description = "The heading that is reported until the vehicle has one, in degrees",
      min = "0",
      max = "360")
  double parkedHeading() default 0;

  /** A station does not tell a proving ground where it is unless somebody asks for it. */
  @AttributeDefinition(
      description = "Whether a vehicle without a configured brake publishes its state too")
  boolean reportState() default false;
}

package org.wayguard.trafficcontrol.supervision;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** One vehicle's settings. Its size and limits default to the passenger car of the zones. */
@ObjectClassDefinition(name = "Supervised vehicle", description = "Its size, limits and key")
public @interface VehicleSettings {
  @AttributeDefinition(description = "The body's width, in m", min = "0.1", max = "10")
  double width() default 1.9;

  @AttributeDefinition(description = "From rear axle to front end, in m", min = "0.1", max = "30")
  double front() default 3.8;

  @AttributeDefinition(description = "From rear axle to rear end, in m", min = "0", max = "30")
  double rear() default 1;

  @AttributeDefinition(description = "From axle to axle, in m", min = "0.1", max = "30")
  double wheelbase() default 2.9;

  @AttributeDefinition(description = "At full lock, in degrees", min = "1", max = "85")
  double steeringAngle() default 35;

  @AttributeDefinition(description = "The most during the delay, in m/s²", min = "0", max = "20")
  double acceleration() default 3;

  @AttributeDefinition(description = "Of the emergency brake, in m/s²", min = "0.1", max = "30")
  double deceleration() default 7;

  @AttributeDefinition(
      description = "From a command until the brake acts in full, in s",
      min = "0",
      max = "10")
  double delay() default 0.3;

  @AttributeDefinition(
      description = "The most side grip, in g; more makes the zone wider",
      min = "0.01",
      max = "5")
  double friction() default 1.2;

  /** RTK, which the ETAVEP report requires of a self-driven vehicle. */
  @AttributeDefinition(
      description = "The least error of its position, in m",
      min = "0",
      max = "100")
  double positionError() default 0.1;

  /** The most that it can report, and so no limit. */
  @AttributeDefinition(description = "Its own limit, in m/s", min = "0", max = "150")
  double speedLimit() default 150;

  /** A prototype is not trusted until someone says so. */
  @AttributeDefinition(description = "Whether it is trusted to keep its lane, which cuts its zone")
  boolean corridor() default false;

  @AttributeDefinition(
      description = "Its command key, from 'wayguard pki vehicle-key'",
      type = AttributeType.PASSWORD)
  String key() default "";

  @AttributeDefinition(description = "A file with its command key")
  String keyFile() default "";

  @AttributeDefinition(description = "The ID of the tracker unit that it carries")
  String tracker() default "";

  @AttributeDefinition(description = "The station id of its own CAMs")
  String station() default "";
}

package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The sender's longitudinal controller. */
public record VehicleContainerHighFrequency(
    int vehicleRearAxleLocation,
    int controllerType,
    VehicleResponseTime vehicleResponseTime,
    int targetLongitudinalAcceleration,
    int timeHeadway,
    int cruiseSpeed) {

  public static final Type<VehicleContainerHighFrequency> TYPE =
      Sequence.of(VehicleContainerHighFrequency::layout);

  private static VehicleContainerHighFrequency layout(Members<VehicleContainerHighFrequency> m) {
    return new VehicleContainerHighFrequency(
        m.integer(
            "vehicleRearAxleLocation",
            IclcmElements.REAR_AXLE_LOCATION,
            VehicleContainerHighFrequency::vehicleRearAxleLocation),
        m.integer(
            "controllerType",
            IclcmElements.CONTROLLER_TYPE,
            VehicleContainerHighFrequency::controllerType),
        m.required(
            "vehicleResponseTime",
            VehicleResponseTime.TYPE,
            VehicleContainerHighFrequency::vehicleResponseTime),
        m.integer(
            "targetLongitudinalAcceleration",
            IclcmElements.TARGET_ACCELERATION,
            VehicleContainerHighFrequency::targetLongitudinalAcceleration),
        m.integer(
            "timeHeadway", IclcmElements.TIME_HEADWAY, VehicleContainerHighFrequency::timeHeadway),
        m.integer(
            "cruisespeed", IclcmElements.CRUISE_SPEED, VehicleContainerHighFrequency::cruiseSpeed));
  }
}

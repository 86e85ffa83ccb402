package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** How the drive line follows a demand: a lag of the first order, and a delay. */
public record VehicleResponseTime(int vehicleResponseTimeConstant, int vehicleResponseTimeDelay) {

  public static final Type<VehicleResponseTime> TYPE = Sequence.of(VehicleResponseTime::layout);

  private static VehicleResponseTime layout(Members<VehicleResponseTime> m) {
    return new VehicleResponseTime(
        m.integer(
            "vehicleResponseTimeConstant",
            IclcmElements.RESPONSE_TIME,
            VehicleResponseTime::vehicleResponseTimeConstant),
        m.integer(
            "vehicleResponseTimeDelay",
            IclcmElements.RESPONSE_TIME,
            VehicleResponseTime::vehicleResponseTimeDelay));
  }
}

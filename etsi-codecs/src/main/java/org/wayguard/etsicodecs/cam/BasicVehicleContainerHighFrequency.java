package org.wayguard.etsicodecs.cam;

import static org.wayguard.etsicodecs.dictionary.DataElements.LANE_POSITION;
import static org.wayguard.etsicodecs.dictionary.DataElements.PERFORMANCE_CLASS;
import static org.wayguard.etsicodecs.dictionary.DataElements.VEHICLE_WIDTH;

import java.util.Optional;
import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.AccelerationControl;
import org.wayguard.etsicodecs.dictionary.CenDsrcTollingZone;
import org.wayguard.etsicodecs.dictionary.Curvature;
import org.wayguard.etsicodecs.dictionary.CurvatureCalculationMode;
import org.wayguard.etsicodecs.dictionary.DriveDirection;
import org.wayguard.etsicodecs.dictionary.Heading;
import org.wayguard.etsicodecs.dictionary.LateralAcceleration;
import org.wayguard.etsicodecs.dictionary.LongitudinalAcceleration;
import org.wayguard.etsicodecs.dictionary.Speed;
import org.wayguard.etsicodecs.dictionary.SteeringWheelAngle;
import org.wayguard.etsicodecs.dictionary.VehicleLength;
import org.wayguard.etsicodecs.dictionary.VerticalAcceleration;
import org.wayguard.etsicodecs.dictionary.YawRate;

/**
 * A vehicle's movement and size. The curvature's mode is empty only if it is of a later release.
 */
public record BasicVehicleContainerHighFrequency(
    Heading heading,
    Speed speed,
    DriveDirection driveDirection,
    VehicleLength vehicleLength,
    int vehicleWidth,
    LongitudinalAcceleration longitudinalAcceleration,
    Curvature curvature,
    Optional<CurvatureCalculationMode> curvatureCalculationMode,
    YawRate yawRate,
    Optional<Flags<AccelerationControl>> accelerationControl,
    OptionalInt lanePosition,
    Optional<SteeringWheelAngle> steeringWheelAngle,
    Optional<LateralAcceleration> lateralAcceleration,
    Optional<VerticalAcceleration> verticalAcceleration,
    OptionalInt performanceClass,
    Optional<CenDsrcTollingZone> cenDsrcTollingZone)
    implements HighFrequencyContainer {

  public static final Type<BasicVehicleContainerHighFrequency> TYPE =
      Sequence.of(BasicVehicleContainerHighFrequency::layout);

  private static BasicVehicleContainerHighFrequency layout(
      Members<BasicVehicleContainerHighFrequency> m) {
    return new BasicVehicleContainerHighFrequency(
        m.required("heading", Heading.TYPE, BasicVehicleContainerHighFrequency::heading),
        m.required("speed", Speed.TYPE, BasicVehicleContainerHighFrequency::speed),
        m.required(
            "driveDirection",
            DriveDirection.TYPE,
            BasicVehicleContainerHighFrequency::driveDirection),
        m.required(
            "vehicleLength", VehicleLength.TYPE, BasicVehicleContainerHighFrequency::vehicleLength),
        m.integer("vehicleWidth", VEHICLE_WIDTH, BasicVehicleContainerHighFrequency::vehicleWidth),
        m.required(
            "longitudinalAcceleration",
            LongitudinalAcceleration.TYPE,
            BasicVehicleContainerHighFrequency::longitudinalAcceleration),
        m.required("curvature", Curvature.TYPE, BasicVehicleContainerHighFrequency::curvature),
        m.required(
            "curvatureCalculationMode",
            CurvatureCalculationMode.TYPE,
            BasicVehicleContainerHighFrequency::curvatureCalculationMode),
        m.required("yawRate", YawRate.TYPE, BasicVehicleContainerHighFrequency::yawRate),
        m.optional(
            "accelerationControl",
            AccelerationControl.TYPE,
            BasicVehicleContainerHighFrequency::accelerationControl),
        m.optionalInteger(
            "lanePosition", LANE_POSITION, BasicVehicleContainerHighFrequency::lanePosition),
        m.optional(
            "steeringWheelAngle",
            SteeringWheelAngle.TYPE,
            BasicVehicleContainerHighFrequency::steeringWheelAngle),
        m.optional(
            "lateralAcceleration",
            LateralAcceleration.TYPE,
            BasicVehicleContainerHighFrequency::lateralAcceleration),
        m.optional(
            "verticalAcceleration",
            VerticalAcceleration.TYPE,
            BasicVehicleContainerHighFrequency::verticalAcceleration),
        m.optionalInteger(
            "performanceClass",
            PERFORMANCE_CLASS,
            BasicVehicleContainerHighFrequency::performanceClass),
        m.optional(
            "cenDsrcTollingZone",
            CenDsrcTollingZone.TYPE,
            BasicVehicleContainerHighFrequency::cenDsrcTollingZone));
  }
}

package org.wayguard.etsicodecs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.StationType;
import org.wayguard.api.time.ItsTime;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.cam.BasicContainer;
import org.wayguard.etsicodecs.cam.BasicVehicleContainerHighFrequency;
import org.wayguard.etsicodecs.cam.BasicVehicleContainerLowFrequency;
import org.wayguard.etsicodecs.cam.CamParameters;
import org.wayguard.etsicodecs.cam.CamPdu;
import org.wayguard.etsicodecs.cam.CoopAwareness;
import org.wayguard.etsicodecs.cam.RsuContainerHighFrequency;
import org.wayguard.etsicodecs.dictionary.AccelerationControl;
import org.wayguard.etsicodecs.dictionary.Curvature;
import org.wayguard.etsicodecs.dictionary.CurvatureCalculationMode;
import org.wayguard.etsicodecs.dictionary.DataElements;
import org.wayguard.etsicodecs.dictionary.DriveDirection;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.dictionary.LongitudinalAcceleration;
import org.wayguard.etsicodecs.dictionary.ReferencePosition;
import org.wayguard.etsicodecs.dictionary.VehicleLength;
import org.wayguard.etsicodecs.dictionary.VehicleLengthConfidenceIndication;
import org.wayguard.etsicodecs.dictionary.VehicleRole;
import org.wayguard.etsicodecs.dictionary.YawRate;
import org.wayguard.etsicodecs.dictionary.YawRateConfidence;

/** A CAM between the wire and SI units. */
final class CamMapping {
  static final long TIME_MODULUS = DataElements.GENERATION_DELTA_TIME.max() + 1;

  /** The api's controls, in the order of their bits in {@link AccelerationControl}. */
  private static final List<Cam.Control> CONTROLS = List.of(Cam.Control.values());

  /** The set for each mask, so that decoding builds none. */
  private static final List<Set<Cam.Control>> CONTROL_SETS =
      IntStream.range(0, 1 << CONTROLS.size())
          .mapToObj(
              mask ->
                  CONTROLS.stream()
                      .filter(new Flags<Cam.Control>(mask)::has)
                      .collect(Collectors.toUnmodifiableSet()))
          .toList();

  private CamMapping() {}

  static Cam toSi(CamPdu pdu, Instant near) {
    CamParameters cam = pdu.cam().camParameters();
    ReferencePosition place = cam.basicContainer().referencePosition();
    long station = pdu.header().stationId();
    StationType type = StationType.of(cam.basicContainer().stationType());
    Instant time = ItsTime.unwrap(pdu.cam().generationDeltaTime(), TIME_MODULUS, near);
    var path =
        cam.lowFrequencyContainer()
            .map(
                low ->
                    PathMapping.toSi(
                        place, ((BasicVehicleContainerLowFrequency) low).pathHistory()));
    if (!(cam.highFrequencyContainer().orElse(null)
        instanceof BasicVehicleContainerHighFrequency vehicle)) {
      Motion motion = MotionMapping.toSi(place, MotionMapping.NO_SPEED, MotionMapping.NO_HEADING);
      return Cam.of(station, type, time, motion).withPath(path);
    }
    return new Cam(
        station,
        type,
        Optional.of(time),
        MotionMapping.toSi(
            place,
            vehicle.speed(),
            vehicle.heading(),
            Scale.ACCELERATION.toSi(
                vehicle.longitudinalAcceleration().longitudinalAccelerationValue()),
            Scale.YAW_RATE.toSi(vehicle.yawRate().yawRateValue()),
            vehicle.driveDirection() == DriveDirection.BACKWARD),
        Scale.LENGTH.toSi(vehicle.vehicleLength().vehicleLengthValue()),
        Scale.WIDTH.toSi(vehicle.vehicleWidth()),
        vehicle.lanePosition(),
        CONTROL_SETS.get(vehicle.accelerationControl().map(Flags::mask).orElse(0)),
        path);
  }

  static CamPdu toWire(Cam cam, ItsPduHeader header) {
    ReferencePosition place = MotionMapping.referencePosition(cam.motion());
    boolean roadside =
        cam.stationType() == StationType.ROAD_SIDE_UNIT
            && cam.motion().speed().isEmpty()
            && cam.motion().heading().isEmpty();
    CamParameters parameters =
        new CamParameters(
            new BasicContainer(cam.stationType().code(), place),
            Optional.of(roadside ? new RsuContainerHighFrequency(Optional.empty()) : vehicle(cam)),
            cam.path()
                .map(
                    path ->
                        new BasicVehicleContainerLowFrequency(
                            VehicleRole.DEFAULT, new Flags<>(0), PathMapping.toWire(place, path))),
            Optional.empty());
    return new CamPdu(header, new CoopAwareness(generationDeltaTime(cam), parameters));
  }

  static int generationDeltaTime(Message message) {
    return (int) Math.floorMod(message.time().map(ItsTime::millis).orElse(0L), TIME_MODULUS);
  }

  private static BasicVehicleContainerHighFrequency vehicle(Cam cam) {
    Motion motion = cam.motion();
    int controls = Flags.of(cam.controls()).mask();
    return new BasicVehicleContainerHighFrequency(
        MotionMapping.heading(motion),
        MotionMapping.speed(motion),
        motion.reversing() ? DriveDirection.BACKWARD : DriveDirection.FORWARD,
        new VehicleLength(
            Scale.LENGTH.toWire(cam.length()), VehicleLengthConfidenceIndication.UNAVAILABLE),
        Scale.WIDTH.toWire(cam.width()),
        new LongitudinalAcceleration(
            Scale.ACCELERATION.toWire(motion.acceleration()),
            (int) DataElements.ACCELERATION_CONFIDENCE.max()),
        Curvature.UNAVAILABLE,
        Optional.of(CurvatureCalculationMode.UNAVAILABLE),
        new YawRate(Scale.YAW_RATE.toWire(motion.yawRate()), YawRateConfidence.UNAVAILABLE),
        controls == 0 ? Optional.empty() : Optional.of(new Flags<>(controls)),
        cam.lane().stream().map(lane -> (int) DataElements.LANE_POSITION.clamp(lane)).findAny(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        OptionalInt.empty(),
        Optional.empty());
  }
}

package org.wayguard.etsicodecs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.time.ItsTime;
import org.wayguard.etsicodecs.dictionary.DataElements;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;
import org.wayguard.etsicodecs.iclcm.IclcmElements;
import org.wayguard.etsicodecs.iclcm.IclcmParameters;
import org.wayguard.etsicodecs.iclcm.IclcmPdu;
import org.wayguard.etsicodecs.iclcm.LaneChange;
import org.wayguard.etsicodecs.iclcm.LaneObject;
import org.wayguard.etsicodecs.iclcm.MergeObject;
import org.wayguard.etsicodecs.iclcm.MostImportantObjectContainer;
import org.wayguard.etsicodecs.iclcm.PairIdObject;
import org.wayguard.etsicodecs.iclcm.ScenarioObject;
import org.wayguard.etsicodecs.iclcm.VehicleContainerHighFrequency;
import org.wayguard.etsicodecs.iclcm.VehicleContainerLowFrequency;
import org.wayguard.etsicodecs.iclcm.VehicleResponseTime;

/** An iCLCM between the wire and SI units. */
final class IclcmMapping {

  private static final long NO_STATION = 0;
  private static final double REAR_AXLE_STEPS = 100;
  private static final double ZONE_STEPS = 10;
  private static final Scale RESPONSE_TIME = new Scale(IclcmElements.RESPONSE_TIME, 100);
  private static final Scale ACCELERATION = new Scale(IclcmElements.TARGET_ACCELERATION, 100);
  private static final Scale HEADWAY = new Scale(IclcmElements.TIME_HEADWAY, 10);
  private static final Scale SPEED = new Scale(IclcmElements.CRUISE_SPEED, 100);
  private static final Scale RANGE = new Scale(IclcmElements.MIO_RANGE, 100);
  private static final Scale BEARING = new Scale(IclcmElements.MIO_BEARING, Math.toRadians(500));
  private static final Scale RANGE_RATE = new Scale(IclcmElements.MIO_RANGE_RATE, 100);
  private static final Scale LANE = new Scale(IclcmElements.LANE, 1);

  // The api's constants, in the order of the wire.
  private static final List<Iclcm.Controller> CONTROLLERS = List.of(Iclcm.Controller.values());
  private static final List<Iclcm.Intention> INTENTIONS = List.of(Iclcm.Intention.values());
  private static final List<Iclcm.Merge> FLAGS = List.of(Iclcm.Merge.values());

  private IclcmMapping() {}

  static Iclcm toSi(IclcmPdu pdu, Instant near) {
    IclcmParameters wire = pdu.iclcm().iclcmParameters();
    MostImportantObjectContainer mio = wire.mostImportantObjectContainer();
    PairIdObject pair = wire.pairIdObject();
    ScenarioObject scenario = wire.scenarioObject();
    int lane = wire.laneObject().lane();
    return new Iclcm(
        pdu.header().stationId(),
        Optional.of(
            ItsTime.unwrap(pdu.iclcm().generationDeltaTime(), CamMapping.TIME_MODULUS, near)),
        toSi(wire.vehicleContainerHighFrequency()),
        new Iclcm.Mio(
            station(mio.mioId()),
            RANGE.toSi(mio.mioRange()),
            BEARING.toSi(mio.mioBearing()),
            RANGE_RATE.toSi(mio.mioRangeRate())),
        lane == LANE.unavailable() ? OptionalInt.empty() : OptionalInt.of(lane),
        new Iclcm.Pairing(
            station(pair.forwardId()), station(pair.backwardId()), pair.acknowledgeFlag() == 1),
        toSi(wire.mergeObject()),
        new Iclcm.Scenario(
            scenario.platoonId(),
            scenario.distanceTravelledCz() / ZONE_STEPS,
            INTENTIONS.get(scenario.intention() - 1),
            scenario.counterIntersection()),
        wire.lowFrequencyContainer().map(IclcmMapping::toSi));
  }

  private static Iclcm.Control toSi(VehicleContainerHighFrequency wire) {
    return new Iclcm.Control(
        wire.vehicleRearAxleLocation() / REAR_AXLE_STEPS,
        CONTROLLERS.get(wire.controllerType()),
        RESPONSE_TIME.toSi(wire.vehicleResponseTime().vehicleResponseTimeConstant()),
        RESPONSE_TIME.toSi(wire.vehicleResponseTime().vehicleResponseTimeDelay()),
        ACCELERATION.toSi(wire.targetLongitudinalAcceleration()),
        HEADWAY.toSi(wire.timeHeadway()),
        SPEED.toSi(wire.cruiseSpeed()));
  }

  private static Set<Iclcm.Merge> toSi(MergeObject wire) {
    int[] bits = {
      wire.mergeRequest(),
      wire.mergeSafeToMerge(),
      wire.mergeFlag(),
      wire.mergeFlagTail(),
      wire.mergeFlagHead()
    };
    return IntStream.range(0, bits.length)
        .filter(i -> bits[i] == 1)
        .mapToObj(FLAGS::get)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static Iclcm.Heat toSi(VehicleContainerLowFrequency wire) {
    return new Iclcm.Heat(
        wire.participantsReady().stream().mapToObj(ready -> ready == 1).findAny(),
        wire.startPlatoon(),
        wire.endOfScenario().isPresent());
  }

  static IclcmPdu toWire(Iclcm iclcm, ItsPduHeader header) {
    Iclcm.Mio mio = iclcm.mio();
    Iclcm.Pairing pairing = iclcm.pairing();
    IclcmParameters parameters =
        new IclcmParameters(
            toWire(iclcm.control()),
            iclcm.heat().map(IclcmMapping::toWire),
            new MostImportantObjectContainer(
                id(mio.station()),
                RANGE.toWire(mio.range()),
                BEARING.toWire(mio.bearing()),
                RANGE_RATE.toWire(mio.rangeRate())),
            new LaneObject(laneOf(iclcm)),
            new PairIdObject(
                id(pairing.forward()), id(pairing.backward()), bit(pairing.acknowledged())),
            toWire(iclcm.merge()),
            toWire(iclcm.scenario()));
    return new IclcmPdu(header, new LaneChange(CamMapping.generationDeltaTime(iclcm), parameters));
  }

  /** The nearest lane would be another lane, so one that does not fit is unavailable. */
  private static int laneOf(Iclcm iclcm) {
    int lane = iclcm.lane().orElse(LANE.unavailable());
    return IclcmElements.LANE.clamp(lane) == lane ? lane : LANE.unavailable();
  }

  private static VehicleContainerHighFrequency toWire(Iclcm.Control control) {
    return new VehicleContainerHighFrequency(
        (int)
            IclcmElements.REAR_AXLE_LOCATION.clamp(
                Math.round(control.rearAxle() * REAR_AXLE_STEPS)),
        CONTROLLERS.indexOf(control.controller()),
        new VehicleResponseTime(
            RESPONSE_TIME.toWire(control.responseTimeConstant()),
            RESPONSE_TIME.toWire(control.responseDelay())),
        ACCELERATION.toWire(control.targetAcceleration()),
        HEADWAY.toWire(control.timeHeadway()),
        SPEED.toWire(control.cruiseSpeed()));
  }

  private static VehicleContainerLowFrequency toWire(Iclcm.Heat heat) {
    return new VehicleContainerLowFrequency(
        heat.participantsReady().stream().mapToInt(IclcmMapping::bit).findAny(),
        heat.startPlatoon().stream()
            .map(platoon -> (int) IclcmElements.START_PLATOON.clamp(platoon))
            .findAny(),
        heat.ended() ? OptionalInt.of(1) : OptionalInt.empty());
  }

  private static MergeObject toWire(Set<Iclcm.Merge> flags) {
    int[] bits = FLAGS.stream().mapToInt(flag -> bit(flags.contains(flag))).toArray();
    return new MergeObject(bits[0], bits[1], bits[2], bits[3], bits[4]);
  }

  private static ScenarioObject toWire(Iclcm.Scenario scenario) {
    return new ScenarioObject(
        (int) IclcmElements.PLATOON_ID.clamp(scenario.platoon()),
        (int)
            IclcmElements.DISTANCE_IN_ZONE.clamp(
                Math.round(scenario.distanceInZone() * ZONE_STEPS)),
        INTENTIONS.indexOf(scenario.intention()) + 1,
        (int) IclcmElements.COUNTER.clamp(scenario.counter()));
  }

  private static OptionalLong station(long id) {
    return id == NO_STATION ? OptionalLong.empty() : OptionalLong.of(id);
  }

  private static long id(OptionalLong station) {
    return DataElements.STATION_ID.clamp(station.orElse(NO_STATION));
  }

  private static int bit(boolean set) {
    return set ? 1 : 0;
  }
}

package org.wayguard.etsicodecs;

import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.Permission;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.cam.BasicVehicleContainerHighFrequency;
import org.wayguard.etsicodecs.cam.BasicVehicleContainerLowFrequency;
import org.wayguard.etsicodecs.cam.CamParameters;
import org.wayguard.etsicodecs.cam.CamPdu;
import org.wayguard.etsicodecs.cam.DangerousGoodsContainer;
import org.wayguard.etsicodecs.cam.EmergencyContainer;
import org.wayguard.etsicodecs.cam.HighFrequencyContainer;
import org.wayguard.etsicodecs.cam.PublicTransportContainer;
import org.wayguard.etsicodecs.cam.RoadWorksContainerBasic;
import org.wayguard.etsicodecs.cam.RsuContainerHighFrequency;
import org.wayguard.etsicodecs.cam.SafetyCarContainer;
import org.wayguard.etsicodecs.cam.SpecialTransportContainer;
import org.wayguard.etsicodecs.cam.SpecialVehicleContainer;
import org.wayguard.etsicodecs.dictionary.EmergencyPriority;
import org.wayguard.etsicodecs.dictionary.TrafficRule;
import org.wayguard.etsicodecs.dictionary.VehicleRole;

/** The service-specific permissions that a CAM needs (ETSI EN 302 637-2, 6.2.2.2). */
final class CamPermission {
  private static final byte VERSION = 1;
  private static final Permission ORDINARY = Permission.of(Permission.CAM);

  private static final int TOLLING_ZONE = 0x8000;
  private static final int PUBLIC_TRANSPORT = 0x4000;
  private static final int SPECIAL_TRANSPORT = 0x2000;
  private static final int DANGEROUS_GOODS = 0x1000;
  private static final int ROADWORK = 0x0800;
  private static final int RESCUE = 0x0400;
  private static final int EMERGENCY = 0x0200;
  private static final int SAFETY_CAR = 0x0100;
  private static final int CLOSED_LANES = 0x0080;
  private static final int RIGHT_OF_WAY = 0x0040;
  private static final int FREE_CROSSING = 0x0020;
  private static final int NO_PASSING = 0x0010;
  private static final int NO_PASSING_FOR_TRUCKS = 0x0008;
  private static final int SPEED_LIMIT = 0x0004;

  private CamPermission() {}

  static Permission neededBy(CamPdu pdu) {
    CamParameters cam = pdu.cam().camParameters();
    int bits = cam.specialVehicleContainer().map(CamPermission::forContainer).orElse(0);
    if (cam.highFrequencyContainer().filter(CamPermission::namesZone).isPresent()) {
      bits |= TOLLING_ZONE;
    }
    if (cam.lowFrequencyContainer().orElse(null) instanceof BasicVehicleContainerLowFrequency low) {
      bits |= forRole(low.vehicleRole());
    }
    return bits == 0
        ? ORDINARY
        : new Permission(
            Permission.CAM, Bytes.of(new byte[] {VERSION, (byte) (bits >> 8), (byte) bits}));
  }

  private static boolean namesZone(HighFrequencyContainer container) {
    return container instanceof BasicVehicleContainerHighFrequency vehicle
        ? vehicle.cenDsrcTollingZone().isPresent()
        : ((RsuContainerHighFrequency) container).protectedCommunicationZonesRsu().isPresent();
  }

  private static int forRole(VehicleRole role) {
    return switch (role) {
      case PUBLIC_TRANSPORT -> PUBLIC_TRANSPORT;
      case SPECIAL_TRANSPORT -> SPECIAL_TRANSPORT;
      case DANGEROUS_GOODS -> DANGEROUS_GOODS;
      case ROAD_WORK -> ROADWORK;
      case RESCUE -> RESCUE;
      case EMERGENCY -> EMERGENCY;
      case SAFETY_CAR -> SAFETY_CAR;
      default -> 0;
    };
  }

  private static int forContainer(SpecialVehicleContainer container) {
    if (container instanceof PublicTransportContainer) {
      return PUBLIC_TRANSPORT;
    } else if (container instanceof SpecialTransportContainer) {
      return SPECIAL_TRANSPORT;
    } else if (container instanceof DangerousGoodsContainer) {
      return DANGEROUS_GOODS;
    } else if (container instanceof RoadWorksContainerBasic works) {
      return ROADWORK | (works.closedLanes().isPresent() ? CLOSED_LANES : 0);
    } else if (container instanceof EmergencyContainer emergency) {
      return EMERGENCY | emergency.emergencyPriority().map(CamPermission::forPriority).orElse(0);
    } else if (container instanceof SafetyCarContainer car) {
      return SAFETY_CAR
          | car.trafficRule().map(CamPermission::forRule).orElse(0)
          | (car.speedLimit().isPresent() ? SPEED_LIMIT : 0);
    }
    return RESCUE;
  }

  private static int forPriority(Flags<EmergencyPriority> asked) {
    return (asked.has(EmergencyPriority.REQUEST_FOR_RIGHT_OF_WAY) ? RIGHT_OF_WAY : 0)
        | (asked.has(EmergencyPriority.REQUEST_FOR_FREE_CROSSING_AT_A_TRAFFIC_LIGHT)
            ? FREE_CROSSING
            : 0);
  }

  private static int forRule(TrafficRule rule) {
    return switch (rule) {
      case NO_PASSING -> NO_PASSING;
      case NO_PASSING_FOR_TRUCKS -> NO_PASSING_FOR_TRUCKS;
      case PASS_TO_RIGHT, PASS_TO_LEFT -> 0;
    };
  }
}

package org.wayguard.api.message;

import java.util.List;

/** The kinds of station in ETSI TS 102 894-2. */
public enum StationType {
  UNKNOWN(0),
  PEDESTRIAN(1),
  CYCLIST(2),
  MOPED(3),
  MOTORCYCLE(4),
  PASSENGER_CAR(5),
  BUS(6),
  LIGHT_TRUCK(7),
  HEAVY_TRUCK(8),
  TRAILER(9),
  SPECIAL_VEHICLE(10),
  TRAM(11),
  LIGHT_VRU_VEHICLE(12),
  ANIMAL(13),
  AGRICULTURAL(14),
  ROAD_SIDE_UNIT(15);

  private static final List<StationType> BY_CODE = List.of(values());

  private final int code;

  StationType(int code) {
    this.code = code;
  }

  /** The number on the wire. */
  public int code() {
    return code;
  }

  /** The type with that number; {@link #UNKNOWN} for a reserved one. */
  public static StationType of(int code) {
    return code >= 0 && code < BY_CODE.size() ? BY_CODE.get(code) : UNKNOWN;
  }
}

package org.wayguard.trafficcontrol.supervision;

import org.wayguard.tables.Values;

/** The reasons in a command, in its order. Their codes are a promise. */
enum Objection {
  OPERATOR_STOP,
  VEHICLE_SILENT,
  MAJOR_FAULT,
  SENSOR_SILENT,
  OBJECT_IN_ZONE,
  OUTSIDE_LANE,
  WRONG_WAY,
  KEEP_OUT,
  KEEP_IN,
  SPEED_LIMIT,
  REMOTE_SPEED,
  OVERLOAD,
  BAD_SETUP,
  OBJECT_IN_MARGIN,
  GEOFENCE_IN_MARGIN;

  final String code = Values.code(this);
}

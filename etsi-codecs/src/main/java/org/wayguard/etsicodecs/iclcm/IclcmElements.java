package org.wayguard.etsicodecs.iclcm;

import static org.wayguard.etsicodecs.asn1.IntegerType.range;

import org.wayguard.etsicodecs.asn1.IntegerType;

/** The range and the unit of each number in an iCLCM. */
public final class IclcmElements {
  /** Centimetres from the front. */
  public static final IntegerType REAR_AXLE_LOCATION = range(0, 4095);

  /** Manual, cruise control, adaptive, cooperative adaptive. */
  public static final IntegerType CONTROLLER_TYPE = range(0, 3);

  /** 10 ms; the top value means unavailable. */
  public static final IntegerType RESPONSE_TIME = range(0, 1001);

  /** 0.01 m/s²; the top value means unavailable. */
  public static final IntegerType TARGET_ACCELERATION = range(-1000, 1001);

  /** 0.1 s; the top value means unavailable. */
  public static final IntegerType TIME_HEADWAY = range(0, 361);

  /** cm/s; the top value means unavailable. */
  public static final IntegerType CRUISE_SPEED = range(0, 5001);

  /** 1 is yes. */
  public static final IntegerType FLAG = range(0, 1);

  /** 0 starts platoon A, 1 platoon B. */
  public static final IntegerType START_PLATOON = range(0, 1);

  /** Says all by being there. */
  public static final IntegerType END_OF_SCENARIO = range(1, 1);

  /** Centimetres; the top value means unavailable. */
  public static final IntegerType MIO_RANGE = range(0, 65535);

  /** 0.002 rad to the right; the top value means unavailable. */
  public static final IntegerType MIO_BEARING = range(-1571, 1572);

  /** cm/s; the top value means unavailable. */
  public static final IntegerType MIO_RANGE_RATE = range(-32767, 32767);

  /** Counted from 1; the top value means unavailable. */
  public static final IntegerType LANE = range(1, 4);

  /** The number of a platoon. */
  public static final IntegerType PLATOON_ID = range(0, 255);

  /** 0.1 m driven in the competition zone. */
  public static final IntegerType DISTANCE_IN_ZONE = range(0, 10000);

  /** Straight on, left, right. */
  public static final IntegerType INTENTION = range(1, 3);

  /** The vehicle's turn at an intersection. */
  public static final IntegerType COUNTER = range(0, 3);

  private IclcmElements() {}
}

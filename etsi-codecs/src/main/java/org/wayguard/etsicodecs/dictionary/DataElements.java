package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.asn1.IntegerType.extensibleRange;
import static org.wayguard.etsicodecs.asn1.IntegerType.range;

import org.wayguard.etsicodecs.asn1.IntegerType;

/** The range and the unit of each number in a CAM or DENM. */
public final class DataElements {
  /** 0.1 m/s²; the top value means unavailable. */
  public static final IntegerType ACCELERATION_CONFIDENCE = range(0, 102);

  /** 0.1 m/s²; the top value means unavailable. */
  public static final IntegerType ACCELERATION_VALUE = range(-160, 161);

  /** Centimetres; the top value means unavailable. */
  public static final IntegerType ALTITUDE_VALUE = range(-100_000, 800_001);

  /** The kind of an event, such as 3 for roadworks. */
  public static final IntegerType CAUSE_CODE_TYPE = range(0, 255);

  /** Centimetres; the top value means unavailable. */
  public static final IntegerType DELTA_ALTITUDE = range(-12700, 12800);

  /** 0.1 microdegrees; the top value means unavailable. */
  public static final IntegerType DELTA_LATITUDE = range(-131_071, 131_072);

  /** 0.1 microdegrees; the top value means unavailable. */
  public static final IntegerType DELTA_LONGITUDE = range(-131_071, 131_072);

  /** ITS milliseconds modulo 65,536. */
  public static final IntegerType GENERATION_DELTA_TIME = range(0, 65535);

  /** 0.1°; the top value means unavailable. */
  public static final IntegerType HEADING_CONFIDENCE = range(1, 127);

  /** 0.1° clockwise from north; the top value means unavailable. */
  public static final IntegerType HEADING_VALUE = range(0, 3601);

  /** Centimetres from the ground to a longitudinal carrier; the top value means unavailable. */
  public static final IntegerType HEIGHT_LON_CARR = range(1, 100);

  /** From 1 (lowest) to 7; 0 is unavailable. */
  public static final IntegerType INFORMATION_QUALITY = range(0, 7);

  /** −1 is off the road, 0 the hard shoulder, and the driving lanes count from 1. */
  public static final IntegerType LANE_POSITION = range(-1, 14);

  /** 0.1 microdegrees; the top value means unavailable. */
  public static final IntegerType LATITUDE = range(-900_000_000, 900_000_001);

  /** 0.1 microdegrees; the top value means unavailable. */
  public static final IntegerType LONGITUDE = range(-1_800_000_000, 1_800_000_001);

  /** 1 is a DENM, 2 a CAM. */
  public static final IntegerType MESSAGE_ID = range(0, 255);

  /** People; the top value means unavailable. */
  public static final IntegerType NUMBER_OF_OCCUPANTS = range(0, 127);

  /** 10 ms into the past. */
  public static final IntegerType PATH_DELTA_TIME = extensibleRange(1, 65535);

  /** 1 is class A, 2 class B, 0 unavailable. */
  public static final IntegerType PERFORMANCE_CLASS = range(0, 7);

  /** 0.1 m from the front to the centre of mass; the top value means unavailable. */
  public static final IntegerType POS_CENT_MASS = range(1, 63);

  /** 0.1 m from the front to the front axle; the top value means unavailable. */
  public static final IntegerType POS_FRONT_AX = range(1, 20);

  /**
   * Centimetres from the middle of the front to a longitudinal carrier; the top value means
   * unavailable.
   */
  public static final IntegerType POS_LON_CARR = range(1, 127);

  /** 0.1 m from the front, or from the pillar before; the top value means unavailable. */
  public static final IntegerType POS_PILLAR = range(1, 30);

  /** The number of a tolling zone. */
  public static final IntegerType PROTECTED_ZONE_ID = range(0, 134_217_727);

  /** Metres. */
  public static final IntegerType PROTECTED_ZONE_RADIUS = extensibleRange(1, 255);

  /** 1 or 2 for a CAM or DENM; release 2 also says 2. */
  public static final IntegerType PROTOCOL_VERSION = range(0, 255);

  /** The coding of the data: 1 is R09.16, 2 is VDV 50149. */
  public static final IntegerType PT_ACTIVATION_TYPE = range(0, 255);

  /** Centimetres; the top value means unavailable. */
  public static final IntegerType SEMI_AXIS_LENGTH = range(0, 4095);

  /** Counts the events of one station. */
  public static final IntegerType SEQUENCE_NUMBER = range(0, 65535);

  /** cm/s; the top value means unavailable. */
  public static final IntegerType SPEED_CONFIDENCE = range(1, 127);

  /** km/h. */
  public static final IntegerType SPEED_LIMIT = range(1, 255);

  /** cm/s; the top value means unavailable. */
  public static final IntegerType SPEED_VALUE = range(0, 16383);

  /** A station's pseudonym. */
  public static final IntegerType STATION_ID = range(0, 4_294_967_295L);

  /** 5 is a passenger car, 15 a roadside unit. */
  public static final IntegerType STATION_TYPE = range(0, 255);

  /** 1.5°; the top value means unavailable. */
  public static final IntegerType STEERING_WHEEL_ANGLE_CONFIDENCE = range(1, 127);

  /** 1.5°; the top value means unavailable. */
  public static final IntegerType STEERING_WHEEL_ANGLE_VALUE = range(-511, 512);

  /** A detail whose meaning depends on the cause; 0 is unavailable. */
  public static final IntegerType SUB_CAUSE_CODE_TYPE = range(0, 255);

  /** °C. */
  public static final IntegerType TEMPERATURE = range(-60, 67);

  /** Milliseconds of TAI since 2004. */
  public static final IntegerType TIMESTAMP_ITS = range(0, 4_398_046_511_103L);

  /** Milliseconds. */
  public static final IntegerType TRANSMISSION_INTERVAL = range(1, 10000);

  /** 0.4 m; the top value means unavailable. */
  public static final IntegerType TURNING_RADIUS = range(1, 255);

  /** The United Nations' number of a dangerous substance. */
  public static final IntegerType UN_NUMBER = range(0, 9999);

  /** Seconds from the detection. */
  public static final IntegerType VALIDITY_DURATION = range(0, 86400);

  /** 0.1 m; the top value means unavailable. */
  public static final IntegerType VEHICLE_LENGTH_VALUE = range(1, 1023);

  /** 100 kg; the top value means unavailable. */
  public static final IntegerType VEHICLE_MASS = range(1, 1024);

  /** 0.1 m; the top value means unavailable. */
  public static final IntegerType VEHICLE_WIDTH = range(1, 62);

  /** 0.1 m; the top value means unavailable. */
  public static final IntegerType WHEEL_BASE_VEHICLE = range(1, 127);

  /** 0.01° a second; the top value means unavailable. */
  public static final IntegerType YAW_RATE_VALUE = range(-32766, 32767);

  private DataElements() {}
}

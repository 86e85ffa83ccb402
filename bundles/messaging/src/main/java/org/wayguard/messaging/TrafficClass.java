package org.wayguard.messaging;

/** The queues before the channel, the most important first. */
enum TrafficClass {
  URGENT(0),
  EVENT(1),
  AWARENESS(2),
  FORWARDING(3);

  /** The traffic class id of ETSI TS 102 636-4-2. */
  final int id;

  TrafficClass(int id) {
    this.id = id;
  }
}

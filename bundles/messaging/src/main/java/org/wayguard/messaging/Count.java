package org.wayguard.messaging;

/**
 * What is counted, for the status. Each packet that is not sent or not forwarded has its reason
 * here.
 */
enum Count {
  CAMS("sent", "cams"),
  DENMS("sent", "denms"),
  BEACONS("sent", "beacons"),
  FORWARDED("sent", "forwarded"),
  NO_TICKET("notSent", "noTicket"),
  LINK_DOWN("notSent", "linkDown"),
  SWITCHED_OFF("notForwarded", "switchedOff"),
  UNTRUSTED("notForwarded", "untrusted"),
  OWN("notForwarded", "own"),
  FOR_ANOTHER("notForwarded", "forAnother"),
  UNSUPPORTED("notForwarded", "unsupported"),
  DUPLICATE("notForwarded", "duplicate"),
  HOP_LIMIT("notForwarded", "hopLimit"),
  LIFETIME("notForwarded", "lifetime"),
  AREA_TOO_LARGE("notForwarded", "areaTooLarge"),
  LEFT_AREA("notForwarded", "leftArea"),
  SUPPRESSED("notForwarded", "suppressed"),
  BUFFER_FULL("notForwarded", "bufferFull"),
  SILENT("notForwarded", "silent"),
  ACCEPTED("requests", "accepted"),
  REFUSED("requests", "refused"),
  CHANGES("pseudonyms", "changes"),
  ADDRESS_CONFLICTS("pseudonyms", "addressConflicts");

  final String group;
  final String key;

  Count(String group, String key) {
    this.group = group;
    this.key = key;
  }
}

package org.wayguard.trafficfiles;

import java.util.Optional;

/**
 * Where the packets of a pcapng file were captured.
 *
 * @param linkType its {@code LINKTYPE_} number
 */
public record CaptureInterface(int linkType, Optional<String> name) {
  public static CaptureInterface named(String name, int linkType) {
    return new CaptureInterface(linkType, Optional.of(name));
  }
}

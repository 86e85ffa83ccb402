package org.wayguard.api.station;

import org.wayguard.api.data.MalformedException;

/** Where and how a frame or row breaks its format; see {@link MalformedException}. */
public record Malformation(String layer, String field, String problem) {
  public static Malformation of(MalformedException fault) {
    return new Malformation(fault.layer(), fault.field(), fault.problem());
  }

  @Override
  public String toString() {
    return layer + ": " + field + ": " + problem;
  }
}

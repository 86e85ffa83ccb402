package org.wayguard.api.data;

/** Bytes or text break their format. It has no stack trace, since anyone in range can cause one. */
public class MalformedException extends Exception {
  private final String layer;
  private final String field;
  private final String problem;

  /**
   * Names the fault.
   *
   * @param layer such as {@code link}, {@code geonetworking}, {@code security}, {@code btp}, {@code
   *     cam}, {@code denm} or {@code trace}
   * @param field the standard's name for the field, with its path where it is nested
   * @param problem what is wrong, with the bit or byte where that helps
   */
  public MalformedException(String layer, String field, String problem) {
    super(layer + ": " + field + ": " + problem, null, false, false);
    this.layer = layer;
    this.field = field;
    this.problem = problem;
  }

  public String layer() {
    return layer;
  }

  public String field() {
    return field;
  }

  public String problem() {
    return problem;
  }
}

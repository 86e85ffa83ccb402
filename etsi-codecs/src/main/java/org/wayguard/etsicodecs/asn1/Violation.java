package org.wayguard.etsicodecs.asn1;

import org.wayguard.api.data.MalformedException;

/** A value breaks its type. It gathers the field's path on its way out of the nested types. */
public final class Violation extends RuntimeException {
  private final String problem;
  private final String path;

  public Violation(String problem) {
    this(problem, "");
  }

  private Violation(String problem, String path) {
    super(path.isEmpty() ? problem : path + ": " + problem, null, false, false);
    this.problem = problem;
    this.path = path;
  }

  /** The same fault, seen from the value that holds {@code member}. */
  public Violation within(String member) {
    return new Violation(
        problem, member + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path);
  }

  Violation atIndex(int index) {
    return within("[" + index + "]");
  }

  /** The fault as the api reports it. */
  public MalformedException toMalformed(String layer) {
    return new MalformedException(layer, path.isEmpty() ? "message" : path, problem);
  }
}

package org.wayguard.tables;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.BadInputException;

/** Register this as a service to let {@code wayguard inspect} read a kind of text log. */
@ConsumerType
public interface LogFormat {
  /** What such a file is, with its article, such as {@code an NMEA log}. */
  String description();

  /**
   * Whether a line is of this format. The format that knows most of a file's first lines reads it.
   */
  boolean recognises(String line);

  /** Whether its rows need DBC files. They are then required, and otherwise refused. */
  default boolean needsDbc() {
    return false;
  }

  /** The columns of a table or CSV. */
  List<String> columns();

  /**
   * Writes the log's rows. What it passes over, it reports through {@link InputFile#warn}.
   *
   * @param dbc unread, in the order given; the caller closes these, the log and the rows
   */
  void read(InputFile log, List<InputFile> dbc, RowWriter rows)
      throws BadInputException, IOException;
}

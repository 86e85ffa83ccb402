package org.wayguard.api.command;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import org.wayguard.api.data.BadInputException;

/**
 * A command. Annotate the class for picocli, and register it as a prototype-scoped service whose
 * property {@value #NAME} holds its words, such as {@code pki init}. It gets {@code --help}, {@code
 * --version}, {@code --verbose} and {@code --set} without declaring them.
 *
 * <p>Fields of type {@link Path} arrive resolved against the caller's folder, except {@code -}.
 */
@ConsumerType
public interface Command {
  String NAME = "wayguard.command";

  /**
   * Does the work, once picocli has filled the fields.
   *
   * @return the exit status: 0 for done, 2 for bad input, 1 for anything else
   * @throws BadInputException to end with its message and status 2
   */
  int run(Terminal terminal) throws BadInputException, IOException;
}

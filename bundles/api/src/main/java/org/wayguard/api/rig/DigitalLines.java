package org.wayguard.api.rig;

import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;

/**
 * Opens digital inputs and outputs. It may wait for a disk or a device, so the deciding thread must
 * not call it. A line does not repair itself: after an exception, close it and open another.
 */
@ProviderType
public interface DigitalLines {
  /** A GPIO line, or a watchdog device, which takes each change of level as a sign of life. */
  @ProviderType
  interface Output extends AutoCloseable {
    void set(boolean high) throws IOException;

    @Override
    void close();
  }

  /** A GPIO line that is read. */
  @ProviderType
  interface Input extends AutoCloseable {
    boolean isHigh() throws IOException;

    @Override
    void close();
  }

  /**
   * Opens an output.
   *
   * @throws BadInputException if the address is malformed
   * @throws IOException with the remedy, if the line cannot be had just now
   */
  Output output(String address) throws BadInputException, IOException;

  /** Refuses a malformed address of an output or an input, and opens nothing. */
  default void check(String address, boolean output) throws BadInputException {}

  /** Opens an input, and fails as {@link #output} does. */
  Input input(String address) throws BadInputException, IOException;
}

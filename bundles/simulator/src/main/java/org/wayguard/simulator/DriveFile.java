package org.wayguard.simulator;

import java.io.Closeable;
import java.io.IOException;
import org.wayguard.api.simulation.Drive;

/** A file that drives are written to, one after another. */
interface DriveFile extends Closeable {
  void write(Drive drive) throws IOException;
}

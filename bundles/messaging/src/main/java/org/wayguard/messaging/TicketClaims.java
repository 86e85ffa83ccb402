package org.wayguard.messaging;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.security.CertificateId;

/**
 * Keeps the stations of one machine that share a folder of tickets from signing with the same one.
 * A claim is a lock on the byte of an empty file that the ticket's id names, so it ends with its
 * process. Where the folder cannot be written, every claim succeeds.
 */
final class TicketClaims implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(TicketClaims.class.getName());

  /**
   * Closing a file ends all of a process's locks on it, so it lies where no reader of tickets
   * looks.
   */
  static final String FILE = ".claims/lock";

  private final Optional<FileChannel> file;
  private final Map<CertificateId, FileLock> held = new HashMap<>();

  private TicketClaims(Optional<FileChannel> file) {
    this.file = file;
  }

  /** For a folder that no other station uses. */
  static TicketClaims unshared() {
    return new TicketClaims(Optional.empty());
  }

  static TicketClaims in(Path folder) {
    try {
      Path lock = folder.resolve(FILE);
      Files.createDirectories(lock.getParent());
      return new TicketClaims(
          Optional.of(FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)));
    } catch (IOException e) {
      LOG.log(
          System.Logger.Level.INFO,
          folder + " cannot be written, so another station may pick the same ticket");
      return unshared();
    }
  }

  /** Says whether the ticket is this station's now. It never waits. */
  boolean claim(CertificateId ticket) {
    if (file.isEmpty() || held.containsKey(ticket)) {
      return true;
    }
    try {
      FileLock lock = file.get().tryLock(ticket.bits() >>> 2, 1, false);
      if (lock != null) {
        held.put(ticket, lock);
      }
      return lock != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException noLocksHere) {
      return true;
    }
  }

  void release(CertificateId ticket) {
    FileLock lock = held.remove(ticket);
    if (lock != null) {
      end(lock);
    }
  }

  @Override
  public void close() {
    file.ifPresent(TicketClaims::end);
  }

  private static void end(AutoCloseable lock) {
    try {
      lock.close();
    } catch (Exception e) {
      LOG.log(System.Logger.Level.DEBUG, "a claim stays until the station stops", e);
    }
  }
}

package org.wayguard.messaging;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.Ticket;

/**
 * Reads the tickets again whenever their folder has changed. It waits for the disk, so it has a
 * thread of its own.
 */
final class TicketFolder implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(TicketFolder.class.getName());

  /** The time is that of the last change of status, which a repaired permission moves too. */
  private record Stamp(Path file, long size, FileTime changed) {}

  private final Context context;
  private final Path home;
  private Optional<Path> shared = Optional.empty();
  private TicketClaims claims = TicketClaims.unshared();
  private Optional<TicketStock> stock = Optional.empty();
  private Set<Stamp> lastSeen = Set.of();
  private Set<Stamp> lastGood = Set.of();

  TicketFolder(Context context, Path home) {
    this.context = context;
    this.home = home;
  }

  /** The stock, if it is not what the last call gave. */
  Optional<TicketStock> poll() {
    TicketStock next = read(context.settings().tickets().strip());
    if (stock.equals(Optional.of(next))) {
      return Optional.empty();
    }
    if (next.problem().isPresent() && !next.tickets().isEmpty()) {
      LOG.log(
          System.Logger.Level.WARNING,
          next.problem().get() + "; the tickets read before stay in use");
    }
    stock = Optional.of(next);
    return stock;
  }

  @Override
  public void close() {
    claims.close();
  }

  private TicketStock read(String named) {
    try {
      Path folder =
          named.isEmpty()
              ? home.resolve("tickets")
              : Home.locate(Path.of(named), Optional.of(home));
      if (!Files.isDirectory(folder)) {
        return none(
            named.isEmpty()
                ? "the home has no tickets; add some with 'wayguard pki import', or name a folder in messaging.tickets"
                : "messaging.tickets: " + folder + " is no folder");
      }
      Set<Stamp> stamps = stamps(folder);
      if (stock.isPresent() && !stamps.isEmpty() && stamps.equals(lastSeen)) {
        return stock.get();
      }
      TicketStock found = load(folder, stamps, !named.isEmpty());
      lastSeen = stamps;
      return found;
    } catch (InvalidPathException e) {
      return none("messaging.tickets: " + e.getReason());
    } catch (IOException | RuntimeException e) {
      // A file went while the folder was listed, or the daemon is being swapped: the next poll
      // tries again.
      lastSeen = Set.of();
      return keeping("the tickets cannot be read: " + e);
    }
  }

  private TicketStock load(Path folder, Set<Stamp> stamps, boolean mayBeShared) throws IOException {
    try {
      List<Ticket> tickets = context.parts().require(SecurityDaemon.class).readTickets(folder);
      Optional<Path> sharing = mayBeShared ? Optional.of(folder.toRealPath()) : Optional.empty();
      if (!sharing.equals(shared)) {
        claims.close();
        claims = sharing.map(TicketClaims::in).orElseGet(TicketClaims::unshared);
        shared = sharing;
      }
      lastGood = stamps;
      return new TicketStock(tickets, Optional.empty(), claims);
    } catch (BadInputException e) {
      // A bad addition must not silence the station, but a ticket that was taken away must go.
      String problem = String.valueOf(e.getMessage());
      return stamps.containsAll(lastGood) ? keeping(problem) : none(problem);
    }
  }

  private TicketStock keeping(String problem) {
    return new TicketStock(
        stock.map(TicketStock::tickets).orElse(List.of()), Optional.of(problem), claims);
  }

  private TicketStock none(String problem) {
    lastSeen = Set.of();
    return new TicketStock(List.of(), Optional.of(problem), claims);
  }

  /** Two levels deep, since a test PKI has its tickets in a subfolder. */
  private static Set<Stamp> stamps(Path folder) throws IOException {
    Set<Stamp> stamps = new HashSet<>();
    try (Stream<Path> files = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file :
          files
              .filter(path -> !path.endsWith(TicketClaims.FILE) && Files.isRegularFile(path))
              .toList()) {
        stamps.add(
            new Stamp(file, Files.size(file), (FileTime) Files.getAttribute(file, "unix:ctime")));
      }
    }
    return stamps;
  }
}

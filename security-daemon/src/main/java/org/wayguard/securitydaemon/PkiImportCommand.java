package org.wayguard.securitydaemon;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Homes;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.HomeOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard pki import}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=pki import")
@CommandLine.Command(
    name = "import",
    description =
        "Give a station the tickets and keys from a trial's own PKI. A running station takes them up at once.",
    footer = {
      "",
      "Example:",
      "  wayguard pki import at-01.coer at-01.pem more-tickets/ --home car"
    })
public final class PkiImportCommand implements Command {
  private static final List<String> COLUMNS =
      List.of("id", "kind", "result", "validFrom", "validUntil", "file");

  /** A running station may get two imports at once; between processes the home's lock decides. */
  private static final Object ONE_AT_A_TIME = new Object();

  private final Homes homes;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Home running;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A certificate in COER (raw or hex), a key (PKCS #8 or SEC 1 in PEM or DER, or a bare scalar), or a folder of them.")
  private List<Path> paths;

  @CommandLine.Option(
      names = "--trust-authorities",
      description =
          "Also put the roots, authorities and lists among the files into the home's trust folder.")
  private boolean trustAuthorities;

  @CommandLine.Mixin private HomeOption home = new HomeOption();
  @CommandLine.Mixin private FormatOption output = new FormatOption();

  @Activate
  public PkiImportCommand(@Reference Homes homes) {
    this.homes = homes;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    Handout handout = Handout.read(paths, terminal);
    List<Handout.Pair> tickets = handout.tickets();
    boolean hasTrust = !handout.authorities().isEmpty() || !handout.lists().isEmpty();
    if (tickets.isEmpty() && !(hasTrust && trustAuthorities)) {
      throw new BadInputException(
          paths.get(0)
              + ": no authorization ticket was found"
              + (hasTrust ? "; --trust-authorities imports roots and authorities" : ""));
    }
    Home live = running;
    List<Fields> rows;
    if (live != null) {
      rows = store(handout, tickets, live, terminal);
    } else {
      try (Homes.Lease lease = homes.open(home.folder())) {
        rows = store(handout, tickets, lease.home(), terminal);
      }
    }
    try (RowWriter out = RowWriter.open(output.format(), terminal.out(), COLUMNS)) {
      for (Fields row : rows) {
        out.write(row);
      }
    }
    Instant now = Instant.now();
    long expired =
        tickets.stream()
            .filter(pair -> pair.credential().certificate().body().validity().until().isBefore(now))
            .count();
    if (expired > 0) {
      terminal.warn(
          expired + " of the " + tickets.size() + " tickets have expired, and will not be used");
    }
    if (hasTrust && !trustAuthorities) {
      terminal.warn(
          "the roots, authorities and lists were left out; --trust-authorities makes the station trust them");
    } else if (hasTrust && live != null) {
      terminal.warn(
          "the station reads its trust folder when it starts, so restart it to trust these authorities");
    }
    return 0;
  }

  private List<Fields> store(
      Handout handout, List<Handout.Pair> tickets, Home target, Terminal terminal)
      throws BadInputException, IOException {
    synchronized (ONE_AT_A_TIME) {
      HomeImport files = new HomeImport(target.folder());
      List<Fields> rows = new ArrayList<>();
      Path folder = target.folder().resolve("tickets");
      if (!tickets.isEmpty()) {
        PkiFolder.markTickets(folder, files);
      }
      for (Handout.Pair pair : tickets) {
        Certificate ticket = pair.credential().certificate();
        Path file = folder.resolve(ticket.id() + ".oer");
        // The key comes first, since a ticket without one makes its folder unreadable.
        boolean newKey = files.add(KeyFile.beside(file), KeyFile.encode(pair.credential().key()));
        boolean newTicket = files.add(file, ticket.encoded().toArray());
        rows.add(row(ticket, result(newKey || newTicket), pair.file()));
      }
      Path trust = target.folder().resolve("trust");
      for (Handout.Found found : handout.authorities()) {
        Certificate authority = found.certificate();
        rows.add(
            row(
                authority,
                trust(files, trust.resolve(authority.id() + ".oer"), authority.encoded()),
                found.file()));
      }
      for (TrustMaterial.Item list : handout.lists()) {
        CertificateId name = HashAlgorithm.idOf(HashAlgorithm.SHA_256.hash(list.content()));
        rows.add(
            Fields.of("id", Optional.empty())
                .and("kind", "list")
                .and("result", trust(files, trust.resolve("list-" + name + ".oer"), list.content()))
                .and("validFrom", Optional.empty())
                .and("validUntil", Optional.empty())
                .and("file", list.name()));
      }
      if (trustAuthorities) {
        checkTrust(handout, target).forEach(terminal::warn);
      }
      files.commit();
      return rows;
    }
  }

  /**
   * Refuses what would keep the station from starting, such as a forged list, and gives the
   * warnings.
   */
  private static List<String> checkTrust(Handout handout, Home target) throws BadInputException {
    List<TrustMaterial.Item> all = new ArrayList<>(TrustFiles.read(target.trust()).items());
    handout
        .authorities()
        .forEach(
            found -> all.add(new TrustMaterial.Item(found.file(), found.certificate().encoded())));
    all.addAll(handout.lists());
    return TrustLoader.load(new TrustMaterial(all)).warnings();
  }

  private String trust(HomeImport files, Path file, Bytes content) throws IOException {
    return trustAuthorities ? result(files.add(file, content.toArray())) : "left-out";
  }

  private static String result(boolean added) {
    return added ? "imported" : "present";
  }

  private static Fields row(Certificate certificate, String result, String file) {
    Validity validity = certificate.body().validity();
    return Fields.of("id", certificate.id().toString())
        .and("kind", PkiShowCommand.kind(certificate))
        .and("result", result)
        .and("validFrom", validity.from().toString())
        .and("validUntil", validity.until().toString())
        .and("file", file);
  }
}

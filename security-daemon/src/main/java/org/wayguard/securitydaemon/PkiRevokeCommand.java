package org.wayguard.securitydaemon;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.TrustMaterial;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code wayguard pki revoke}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=pki revoke")
@CommandLine.Command(
    name = "revoke",
    description =
        "Puts certificates on a test PKI's revocation list, which --trust DIR then reads.",
    footer = {"", "Example:", "  wayguard pki revoke my-pki my-pki/tickets/ticket-0003.oer"})
public final class PkiRevokeCommand implements Command {
  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of the test PKI.")
  private Path folder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "CERTIFICATE",
      description = "A certificate's file, or its id in 16 hex digits.")
  private List<String> certificates;

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    PkiFolder pki = PkiFolder.open(folder);
    Set<CertificateId> authorities = new HashSet<>();
    for (Path file : pki.publicFiles()) {
      TrustMaterial.Item item = TrustFiles.readFile(file);
      if (!TrustFiles.isList(item)) {
        authorities.add(TrustFiles.certificate(item).id());
      }
    }
    List<CertificateId> ids = new ArrayList<>();
    for (String name : certificates) {
      ids.add(
          name.matches("\\p{XDigit}{16}")
              ? new CertificateId(HexFormat.fromHexDigitsToLong(name))
              : idOf(terminal.folder().resolve(name), authorities));
    }
    Set<CertificateId> revoked = pki.revoke(ids, Instant.now());
    terminal.println(
        "Revoked "
            + ids.stream().map(CertificateId::toString).collect(Collectors.joining(", "))
            + "; the list now holds "
            + revoked.size());
    return 0;
  }

  private CertificateId idOf(Path file, Set<CertificateId> authorities) throws BadInputException {
    Certificate certificate = TrustFiles.certificate(TrustFiles.readFile(file));
    if (!authorities.contains(certificate.issuer().orElse(certificate.id()))) {
      throw new BadInputException(file + ": was not issued by the PKI in " + folder);
    }
    return certificate.id();
  }
}

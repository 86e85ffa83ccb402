package org.wayguard.securitydaemon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code wayguard pki show}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=pki show")
@CommandLine.Command(
    name = "show",
    description = "Lists what certificates, trust lists and revocation lists hold.",
    footer = {"", "Example:", "  wayguard pki show my-pki my-pki/tickets/ticket-0001.oer"})
public final class PkiShowCommand implements Command {
  private static final List<String> COLUMNS =
      List.of(
          "id",
          "kind",
          "name",
          "issuer",
          "curve",
          "validFrom",
          "validUntil",
          "region",
          "permissions",
          "file");

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file or folder, as for --trust.")
  private List<Path> paths;

  @Mixin private FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    TrustMaterial material = TrustFiles.read(paths);
    try (RowWriter out = RowWriter.open(output.format(), terminal.out(), COLUMNS)) {
      for (TrustMaterial.Item item : material.items()) {
        for (Map<String, Object> row : rows(item).toList()) {
          row.put("file", item.name());
          out.write(row);
        }
      }
    }
    TrustLoader.load(material).warnings().forEach(terminal::warn);
    return 0;
  }

  private static Stream<Map<String, Object>> rows(TrustMaterial.Item item)
      throws BadInputException {
    if (!TrustFiles.isList(item)) {
      return Stream.of(describe(TrustFiles.certificate(item)));
    }
    SignedList file = TrustFiles.list(item);
    if (file.content() instanceof RevocationList list) {
      return list.revoked().stream().map(id -> row(id, "revoked", Optional.of(file.signer())));
    }
    return ((TrustList) file.content())
        .changes().stream()
            .map(
                change ->
                    change instanceof TrustList.Delete delete
                        ? row(delete.id(), "withdrawn", Optional.of(file.signer()))
                        : describe(((TrustList.Add) change).certificate()));
  }

  private static Map<String, Object> describe(Certificate certificate) {
    Certificate.Body body = certificate.body();
    Map<String, Object> row = row(certificate.id(), kind(certificate), certificate.issuer());
    row.put("name", Optional.of(certificate.name()).filter(name -> !name.isEmpty()));
    row.put("curve", certificate.key().map(key -> key.curve().toString()));
    row.put("validFrom", body.validity().from().toString());
    row.put("validUntil", body.validity().until().toString());
    row.put("region", kind(body.region()));
    row.put("permissions", body.appPermissions().stream().map(AppPermission::toString).toList());
    return row;
  }

  private static Map<String, Object> row(
      CertificateId id, String kind, Optional<CertificateId> issuer) {
    Map<String, Object> row = new LinkedHashMap<>();
    COLUMNS.forEach(column -> row.put(column, Optional.empty()));
    row.put("id", id.toString());
    row.put("kind", kind);
    row.put("issuer", issuer.map(CertificateId::toString));
    return row;
  }

  static String kind(Certificate certificate) {
    if (certificate.isAuthority()) {
      return certificate.signedBy().self() ? "root" : "authority";
    }
    return certificate.grants(Permission.of(SignedList.CTL_ITS_AID)) ? "list-manager" : "ticket";
  }

  private static Optional<String> kind(Region region) {
    if (region == Region.Unbounded.EVERYWHERE) {
      return Optional.empty();
    }
    return Optional.of(region.needsPosition() ? "geometric" : "identified");
  }
}

package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyFactory;
import java.security.cert.CertPath;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;
import org.bouncycastle.oer.OERInputStream;
import org.bouncycastle.oer.its.etsi102941.ToBeSignedCrl;
import org.bouncycastle.oer.its.template.etsi102941.EtsiTs102941TrustLists;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.security.Verifier;
import picocli.CommandLine;

class PkiCommandsTest {
  private final SecurityDaemon daemon = new Ieee1609Daemon();
  @TempDir Path home;
  private Path pki;

  @BeforeEach
  void init() throws Exception {
    pki = home.resolve("pki");
    run(new PkiInitCommand(), pki, "--tickets", 3, "--its-aid", 140);
  }

  private String run(Command command, Object... arguments) throws Exception {
    new CommandLine(command)
        .parseArgs(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrintStream err =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    assertThat(command.run(new Terminal(InputStream.nullInputStream(), out, err, home, false)))
        .isZero();
    return out.toString(StandardCharsets.UTF_8);
  }

  /** What a CAM of each ticket is worth at this moment. */
  private List<CertificateStatus> statuses(Path folder) throws Exception {
    Verifier verifier = daemon.verifier(daemon.readTrust(List.of(folder)));
    List<CertificateStatus> statuses = new ArrayList<>();
    for (Ticket ticket : daemon.readTickets(folder)) {
      SigningRequest request =
          new SigningRequest(
              Workshop.PAYLOAD, 36, Instant.now(), Optional.empty(), true, List.of());
      Authentication result =
          verifier.open(daemon.sign(ticket, request)).verify(Optional.empty(), Workshop.CAM);
      assertThat(result.signature()).isEqualTo(SignatureStatus.VALID);
      statuses.add(result.certificate().orElseThrow());
    }
    return statuses;
  }

  @Test
  void aNewPkiWorksAtOnce() throws Exception {
    assertThat(statuses(pki)).hasSize(3).containsOnly(CertificateStatus.TRUSTED);
    assertThat(daemon.readTrust(List.of(pki)).items()).hasSize(2);
    assertThat(daemon.readTickets(pki.resolve("tickets")).get(0).permissions())
        .extracting(Permission::itsAid)
        .containsExactly(36L, 37L, 140L, 141L);
  }

  @Test
  void curveAndValidityAreOptions() throws Exception {
    Path old = home.resolve("old");
    run(
        new PkiInitCommand(),
        old,
        "--tickets",
        1,
        "--curve",
        "brainpoolP384r1",
        "--valid-from",
        "2010-01-01",
        "--years",
        2);
    assertThat(statuses(old)).containsExactly(CertificateStatus.EXPIRED);
    assertThat(run(new PkiShowCommand(), old)).contains("brainpoolP384r1", "2010-01-01T00:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "--tickets, 0",
    "--years, 101",
    "--curve, p256",
    "--valid-from, 1999-01-01",
    "--its-aid, -1"
  })
  void aBadOptionCreatesNothing(String option, String value) {
    assertThatThrownBy(() -> run(new PkiInitCommand(), home.resolve("new"), option + "=" + value))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(option);
    assertThat(home.resolve("new")).doesNotExist();
  }

  @Test
  void onlyTheOwnerReadsKeys() throws Exception {
    try (Stream<Path> files = Files.walk(pki)) {
      List<Path> keys = files.filter(KeyFile::isNamedLikeOne).toList();
      assertThat(keys).hasSize(6);
      for (Path key : keys) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
            .isEqualTo("rw-------");
      }
    }
  }

  @Test
  void nothingIsOverwritten() throws Exception {
    List<Ticket> before = daemon.readTickets(pki);
    assertThatThrownBy(() -> run(new PkiInitCommand(), pki))
        .hasMessageContaining("never overwritten");
    assertThat(daemon.readTickets(pki)).isEqualTo(before);
    Path stray = Files.writeString(home.resolve("bundle-signer.key"), "mine");
    assertThatThrownBy(() -> run(new PkiInitCommand(), home))
        .hasMessageStartingWith(stray.toString());
    assertThat(home.resolve("root.key")).doesNotExist();
  }

  @Test
  void aLaterFormatIsRefused() throws Exception {
    Files.writeString(pki.resolve("pki.properties"), "format=2\n");
    assertThatThrownBy(() -> daemon.readTrust(List.of(pki)))
        .hasMessageContaining("the format is 2");
  }

  @Test
  void aTicketNeedsItsOwnKey() throws Exception {
    Path key = pki.resolve("tickets/ticket-0001.key");
    Files.copy(pki.resolve("root.key"), key, StandardCopyOption.REPLACE_EXISTING);
    assertThatThrownBy(() -> daemon.readTickets(pki))
        .hasMessageStartingWith(key + ": is not the key");
    Files.writeString(key, "-----BEGIN PRIVATE KEY-----\n*\n-----END PRIVATE KEY-----\n");
    assertThatThrownBy(() -> daemon.readTickets(pki))
        .hasMessageStartingWith(key + ": is no unencrypted");
    Files.delete(key);
    assertThatThrownBy(() -> daemon.readTickets(pki))
        .hasMessageStartingWith(key + ": no such file");
  }

  @Test
  void revocationsAddUp() throws Exception {
    CertificateId third = daemon.readTickets(pki).get(2).id();
    run(new PkiRevokeCommand(), pki, "pki/tickets/ticket-0001.oer");
    run(new PkiRevokeCommand(), pki, third);
    assertThat(statuses(pki))
        .containsExactly(
            CertificateStatus.REVOKED, CertificateStatus.TRUSTED, CertificateStatus.REVOKED);
    assertThat(run(new PkiShowCommand(), pki, "--format", "csv").lines())
        .hasSize(5)
        .anyMatch(line -> line.contains(",root,Wayguard test root,"))
        .anyMatch(line -> line.contains(third + ",revoked,"));
    run(new PkiRevokeCommand(), pki, "pki/authority.oer");
    assertThat(statuses(pki)).containsOnly(CertificateStatus.REVOKED);
  }

  @Test
  void bouncyCastleReadsTheRevocationList() throws Exception {
    run(new PkiRevokeCommand(), pki, "0123456789abcdef");
    Bytes file = Bytes.of(Files.readAllBytes(pki.resolve("revocations.oer")));
    Bytes content = SecuredMessage.parse(file).payload().orElseThrow();
    // The ASN.1 module and real lists give the list's version a length. BouncyCastle expects none.
    assertThat(content.toHex()).startsWith("0184" + "00" + "0101");
    Object parsed =
        OERInputStream.parse(
            Bytes.concat(content.slice(2, 3), content.slice(4)).toArray(),
            EtsiTs102941TrustLists.ToBeSignedCrl.build());
    assertThat(ToBeSignedCrl.getInstance(parsed).getEntries().getCrlEntries())
        .extracting(entry -> HexFormat.of().formatHex(entry.getHashBytes()))
        .containsExactly("0123456789abcdef");
  }

  @Test
  void aStrangersTicketCannotBeRevoked() throws Exception {
    Path stranger =
        Files.write(
            home.resolve("other.oer"), new Workshop().ticket.certificate().encoded().toArray());
    assertThatThrownBy(() -> run(new PkiRevokeCommand(), pki, stranger))
        .hasMessageContaining("was not issued by");
  }

  @Test
  void theJdkSignsAndVerifiesAJarWithTheBundleSigner() throws Exception {
    CertificateFactory x509 = CertificateFactory.getInstance("X.509");
    var certificate =
        x509.generateCertificate(
            new ByteArrayInputStream(Files.readAllBytes(pki.resolve("bundle-signer.pem"))));
    certificate.verify(certificate.getPublicKey());
    CertPath path = x509.generateCertPath(List.of(certificate));
    String base64 =
        Files.readString(pki.resolve("bundle-signer.key")).replaceAll("-----.*-----", "");
    var key =
        KeyFactory.getInstance("EC")
            .generatePrivate(new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(base64)));
    Path plain = home.resolve("plain.jar");
    Path signed = home.resolve("signed.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(plain))) {
      out.putNextEntry(new JarEntry("content"));
      out.write(1);
    }
    try (ZipFile in = new ZipFile(plain.toFile());
        OutputStream out = Files.newOutputStream(signed)) {
      new JarSigner.Builder(key, path).build().sign(in, out);
    }
    try (JarFile jar = new JarFile(signed.toFile())) {
      JarEntry entry = jar.getJarEntry("content");
      assertThat(jar.getInputStream(entry).readAllBytes()).containsExactly(1);
      assertThat(entry.getCertificates()).containsExactly(certificate);
    }
  }
}

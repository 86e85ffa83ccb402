package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Homes;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.Ticket;
import org.wayguard.testsupport.PlainHome;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;
import picocli.CommandLine;

class PkiImportTest {
  private final SecurityDaemon daemon = new Ieee1609Daemon();
  private final Workshop workshop = new Workshop();
  private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();
  @TempDir Path folder;
  private Path home;
  private Path ticket;
  private Path key;

  @BeforeEach
  void handOut() throws Exception {
    home = folder.resolve("home");
    ticket =
        Files.write(folder.resolve("at.cert"), workshop.ticket.certificate().encoded().toArray());
    key = folder.resolve("unrelated-name.pem");
    KeyFile.create(key, workshop.ticket.key());
  }

  private String run(Object... arguments) throws Exception {
    Homes homes =
        path ->
            new Homes.Lease() {
              @Override
              public Home home() {
                return PlainHome.of(path);
              }

              @Override
              public void close() {}
            };
    Command command = new PkiImportCommand(homes);
    new CommandLine(command)
        .parseArgs(
            Stream.concat(Stream.of(arguments), Stream.of("--home", home, "--format", "csv"))
                .map(String::valueOf)
                .toArray(String[]::new));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(
            command.run(
                new Terminal(
                    InputStream.nullInputStream(),
                    out,
                    new PrintStream(warnings, true, StandardCharsets.UTF_8),
                    folder,
                    false)))
        .isZero();
    return out.toString(StandardCharsets.UTF_8);
  }

  private Path openssl(String arguments) {
    Prerequisite.tool("openssl");
    Path out = folder.resolve("converted");
    Run.of(("openssl " + arguments + " -in " + key + " -out " + out).split(" ", -1)).lines();
    return out;
  }

  private Path testPki() throws Exception {
    Path pki = folder.resolve("pki");
    Command init = new PkiInitCommand();
    new CommandLine(init).parseArgs(pki.toString(), "--tickets", "3", "--curve", "brainpoolP384r1");
    init.run(
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            System.err,
            folder,
            false));
    return pki;
  }

  private void assertTheTicketSigns() throws Exception {
    List<Ticket> tickets = daemon.readTickets(home.resolve("tickets"));
    assertThat(tickets).hasSize(1);
    assertThat(
            Workshop.judge(Credential.of(tickets.get(0)), workshop.root, workshop.authority)
                .trusted())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pkey",
        "pkcs8 -topk8 -nocrypt -outform DER",
        "ec",
        "ec -outform DER",
        "ec -no_public -outform DER",
        "ec -param_enc explicit",
        "pkey -text"
      })
  void takesEachFormOfKeyThatOpensslWrites(String conversion) throws Exception {
    assertThat(run(openssl(conversion), ticket))
        .contains(workshop.ticket.certificate().id() + ",ticket,imported");
    assertTheTicketSigns();
  }

  @ParameterizedTest
  @ValueSource(strings = {"raw", "US-ASCII", "UTF-16"})
  void takesABareScalarAndACertificateInHex(String form) throws Exception {
    // In SEC 1 on a 256-bit curve, the scalar follows seven octets of header and version.
    byte[] scalar =
        Arrays.copyOfRange(Files.readAllBytes(openssl("ec -no_public -outform DER")), 7, 39);
    Files.write(
        key,
        form.equals("raw") ? scalar : (HexFormat.of().formatHex(scalar) + "\r\n").getBytes(form));
    Files.writeString(ticket, workshop.ticket.certificate().encoded().toHex() + "\n");
    run(ticket, key);
    assertTheTicketSigns();
  }

  @Test
  void findsAKeyBehindAByteOrderMarkAndOtherObjects() throws Exception {
    String other = new String(KeyFile.encode(workshop.ticket.key()), StandardCharsets.US_ASCII);
    Files.writeString(
        key,
        "\ufeff"
            + other
            + "-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n");
    run(ticket, key);
    assertTheTicketSigns();
  }

  @Test
  void aFolderGivesItsTicketsToTheOwnerAloneAndOnlyOnce() throws Exception {
    Path pki = testPki();
    assertThat(run(pki).lines().filter(row -> row.contains(",ticket,imported,"))).hasSize(3);
    assertThat(run(pki)).contains(",ticket,present,", ",root,left-out,").doesNotContain("imported");
    assertThat(warnings.toString(StandardCharsets.UTF_8)).contains("--trust-authorities");
    assertThat(daemon.readTickets(home.resolve("tickets")))
        .containsExactlyInAnyOrderElementsOf(daemon.readTickets(pki));
    try (Stream<Path> all = Files.walk(home)) {
      List<Path> files = all.filter(Files::isRegularFile).toList();
      assertThat(files).hasSize(3 * 2 + 1);
      for (Path file : files) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
            .isEqualTo("rw-------");
      }
    }
  }

  @Test
  void authoritiesAreTrustedOnRequestAndTheirKeysStayBehind() throws Exception {
    run(testPki(), "--trust-authorities");
    assertThat(home.resolve("trust").toFile().list())
        .hasSize(2)
        .allMatch(name -> name.endsWith(".oer"));
    assertThat(daemon.verifier(daemon.readTrust(List.of(home.resolve("trust")))).roots())
        .isEqualTo(1);
  }

  @Test
  void oneBadFileKeepsAllOut() throws Exception {
    Path pki = testPki();
    Path stray = folder.resolve("stray.key");
    KeyFile.create(stray, SigningKey.of(Curve.NIST_P256, BigInteger.TEN).orElseThrow());
    Path cut =
        Files.write(folder.resolve("cut.oer"), Arrays.copyOf(Files.readAllBytes(ticket), 70));
    Path zero = Files.write(folder.resolve("zero"), new byte[32]);
    Map<Path, String> faults =
        Map.of(
            ticket,
            "none of the keys given belongs to",
            stray,
            "is the key of none",
            zero,
            "is the key of none",
            cut,
            "is no usable IEEE 1609.2 certificate",
            openssl("pkey -aes128 -passout pass:example"),
            "is encrypted",
            Files.writeString(folder.resolve("notes.txt"), "hello"),
            "is neither",
            Files.writeString(folder.resolve("empty"), ""),
            "is neither",
            folder.resolve("missing"),
            "no such file");
    faults.forEach(
        (file, words) ->
            assertThatThrownBy(() -> run(pki, file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), words));
    assertThat(home).doesNotExist();
  }

  @Test
  void aFailedWriteIsTakenBack() throws Exception {
    Path blocked =
        Files.createDirectories(
            home.resolve("tickets/" + workshop.ticket.certificate().id() + ".oer"));
    Path pki = testPki();
    assertThatThrownBy(() -> run(pki, ticket, key))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("nothing was imported");
    assertThat(home.resolve("tickets").toFile().listFiles()).containsExactly(blocked.toFile());
    assertThat(home.toFile().list()).containsExactly("tickets");
  }

  @Test
  void aNewerFormatIsNeitherWrittenNorRead() throws Exception {
    run(ticket, key);
    Files.writeString(home.resolve("tickets/tickets.properties"), "format=2\n");
    assertThatThrownBy(() -> run(ticket, key)).hasMessageContaining("the format is 2");
    assertThatThrownBy(() -> daemon.readTickets(home.resolve("tickets")))
        .hasMessageContaining("the format is 2");
  }
}

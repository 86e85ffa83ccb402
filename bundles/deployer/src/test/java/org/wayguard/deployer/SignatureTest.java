package org.wayguard.deployer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.BadInputException;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** Keys come from OpenSSL, and the JDK's jarsigner is the other party. */
class SignatureTest {
  @TempDir static Path keys;
  @TempDir Path folder;

  private final Instant now = Instant.now().plusSeconds(3600);
  private Path jar;

  @BeforeAll
  static void makeSigners() throws IOException {
    signer("rsa", "codeSigning", "rsa:2048");
    signer("ec", "codeSigning", "ec", "-pkeyopt", "ec_paramgen_curve:P-256");
    signer("tls", "serverAuth", "ec", "-pkeyopt", "ec_paramgen_curve:P-256");
  }

  @BeforeEach
  void makeJar() throws IOException {
    jar = folder.resolve("check.jar");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest
        .getMainAttributes()
        .putValue("Bundle-SymbolicName", "com.example.check;singleton:=false");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (String name : List.of("a/", "a/one.txt", "META-INF/notes.txt")) {
        out.putNextEntry(new ZipEntry(name));
        out.write(name.endsWith("/") ? new byte[0] : name.getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  @Test
  void jarsignerAgreesWithUsAndWeWithIt() throws Exception {
    String store = folder.resolve("rsa.p12").toString();
    Run.of(
            "openssl",
            "pkcs12",
            "-export",
            "-name",
            "rsa",
            "-passout",
            "pass:secret",
            "-out",
            store,
            "-in",
            keys + "/rsa/bundle-signer.pem",
            "-inkey",
            keys + "/rsa/bundle-signer.key")
        .lines();
    Run.of(
            Prerequisite.tool("jarsigner"),
            "-keystore",
            store,
            "-storepass",
            "secret",
            "-digestalg",
            "SHA-512",
            jar.toString(),
            "rsa")
        .lines();
    assertThat(verify(now, keys.resolve("rsa"))).isEqualTo("CN=rsa");

    Files.setPosixFilePermissions(jar, PosixFilePermissions.fromString("rw-rw-r--"));
    Path link = Files.createSymbolicLink(folder.resolve("link.jar"), jar);
    SigningKey.read(keys.resolve("ec")).sign(link, now);
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(jar)))
        .isEqualTo("rw-rw-r--");
    assertThat(Run.of("jarsigner", "-verify", jar.toString()).lines()).contains("jar verified.");
    assertThat(verify(now, keys.resolve("rsa"), keys.resolve("ec"))).isEqualTo("CN=ec");
    assertThat(BundleJar.read(jar)).hasToString("com.example.check 0.0.0");
  }

  @Test
  void aSignerCountsOnlyWhileItIsValid() throws Exception {
    Path pki = keys.resolve("ec");
    SigningKey.read(pki).sign(jar, now);
    assertThatThrownBy(() -> verify(now.plus(Duration.ofDays(31)), pki))
        .hasMessageContaining("CN=ec, expired at");
    assertThatThrownBy(() -> verify(now.minus(Duration.ofDays(1)), pki))
        .hasMessageContaining("not valid before");
  }

  @Test
  void certificatesAreFoundHoweverTheyWereSaved() throws Exception {
    SigningKey.read(keys.resolve("ec")).sign(jar, now);
    Path pem = keys.resolve("ec/bundle-signer.pem");
    Path der = folder.resolve("signer");
    Run.of("openssl", "x509", "-in", pem.toString(), "-outform", "der", "-out", der.toString())
        .lines();
    Path both =
        Files.writeString(
            folder.resolve("both.txt"),
            ("\ufeff"
                    + Files.readString(keys.resolve("rsa/bundle-signer.pem"))
                    + "Ours:\n"
                    + Files.readString(pem))
                .replace("\n", "\r\n"));
    for (Path trust : List.of(pem, der, both, folder)) {
      assertThat(verify(now, folder.resolve("gone"), trust)).isEqualTo("CN=ec");
    }
    assertThatThrownBy(() -> verify(now, keys, keys.resolve("rsa")))
        .hasMessageContaining("is not trusted");
  }

  @Test
  void aKeyThatWouldBeRefusedLeavesTheJarAsItWas() throws Exception {
    byte[] before = Files.readAllBytes(jar);
    assertThatThrownBy(() -> SigningKey.read(keys.resolve("tls")).sign(jar, now))
        .hasMessageContaining("not for signing code");
    assertThatThrownBy(() -> SigningKey.read(folder))
        .hasMessageContaining("bundle-signer.pem: no such file");

    Files.copy(keys.resolve("ec/bundle-signer.pem"), folder.resolve("bundle-signer.pem"));
    Path key =
        Files.copy(keys.resolve("tls/bundle-signer.key"), folder.resolve("bundle-signer.key"));
    assertThatThrownBy(() -> SigningKey.read(folder).sign(jar, now))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("does not belong");
    Files.writeString(key, "secret");
    assertThatThrownBy(() -> SigningKey.read(folder))
        .hasMessageContaining("is no unencrypted PKCS #8 key");
    assertThat(jar).hasBinaryContent(before);
  }

  @Test
  void aFlippedBitIsRefusedOrChangesNoContent() throws Exception {
    SigningKey.read(keys.resolve("rsa")).sign(jar, now);
    byte[] good = Files.readAllBytes(jar);
    Map<String, String> content = contentOf(jar);
    TrustedSigners trusted = TrustedSigners.read(List.of(keys.resolve("rsa")), now);
    int refused = 0;
    for (int i = 0; i < good.length; i++) {
      byte[] bytes = good.clone();
      bytes[i] ^= (byte) (1 << (i % 8));
      Path mutant = Files.write(folder.resolve(i + ".jar"), bytes);
      try {
        BundleJar.requireSound(mutant);
        JarSignature.verify(mutant, trusted);
        assertThat(contentOf(mutant)).as("byte %d", i).isEqualTo(content);
      } catch (BadInputException e) {
        refused++;
      }
      Files.delete(mutant);
    }
    assertThat(refused).isGreaterThan(good.length / 2);
  }

  @Test
  void unpackingStopsAtTheLimit() throws Exception {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.setLevel(1);
      out.putNextEntry(new ZipEntry("zeros"));
      byte[] mebibyte = new byte[1 << 20];
      for (int i = 0; i <= 256; i++) {
        out.write(mebibyte);
      }
    }
    assertThatThrownBy(() -> BundleJar.requireSound(jar)).hasMessageContaining("too large");
  }

  private String verify(Instant time, Path... trust) throws BadInputException {
    return JarSignature.verify(jar, TrustedSigners.read(List.of(trust), time));
  }

  private static Map<String, String> contentOf(Path file) throws IOException {
    Map<String, String> content = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (!entry.isDirectory()
            && !entry.getName().toUpperCase(Locale.ROOT).contains("WAYGUARD")) {
          content.put(
              entry.getName(), HexFormat.of().formatHex(zip.getInputStream(entry).readAllBytes()));
        }
      }
    }
    return content;
  }

  private static void signer(String name, String purpose, String... key) throws IOException {
    Path pki = Files.createDirectory(keys.resolve(name));
    Stream<String> command =
        Stream.of(
            Prerequisite.tool("openssl"),
            "req",
            "-x509",
            "-nodes",
            "-days",
            "30",
            "-subj",
            "/CN=" + name,
            "-addext",
            "extendedKeyUsage=" + purpose,
            "-out",
            pki + "/bundle-signer.pem",
            "-keyout",
            pki + "/bundle-signer.key",
            "-newkey");
    Run.of(Stream.concat(command, Stream.of(key)).toArray(String[]::new)).lines();
  }
}

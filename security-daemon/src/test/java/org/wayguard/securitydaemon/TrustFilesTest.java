package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.tables.Pem;

class TrustFilesTest {
  private final SecurityDaemon daemon = new Ieee1609Daemon();
  private final Bytes root = new Workshop().root.certificate().encoded();
  @TempDir Path folder;

  private Path gzip(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(content);
    }
    return file;
  }

  private void assertRefused(Path given, Path named, String cause) {
    assertThatThrownBy(() -> daemon.readTrust(List.of(given)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(named + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void filesAreKnownByContentAndOthersPassedOver() throws Exception {
    Files.write(folder.resolve("raw"), root.toArray());
    gzip("packed.bin", root.toArray());
    Files.writeString(folder.resolve("plain.txt"), root.toHex() + "\n");
    Files.writeString(
        folder.resolve("windows.txt"),
        "\ufeff" + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(root.toArray()) + "\r\n");
    Files.writeString(folder.resolve("README"), "Our roots");
    Files.writeString(folder.resolve("empty"), "");
    Files.createDirectory(folder.resolve("old"));
    TrustMaterial material = daemon.readTrust(List.of(folder));
    assertThat(material.items()).hasSize(4).allMatch(item -> item.content().equals(root));
    assertThat(daemon.verifier(material).roots()).isEqualTo(1);
  }

  @Test
  void whatIsNoTrustMaterialIsNamed() throws Exception {
    Path notes = Files.writeString(folder.resolve("notes.tsv"), "a\tb\n");
    assertRefused(notes, notes, "is no IEEE 1609.2 certificate");
    assertRefused(folder, folder, "holds no certificate");
    assertRefused(folder.resolve("gone"), folder.resolve("gone"), "no such file");
    assertRefused(folder.resolve("root.key"), folder.resolve("root.key"), "private key");
    Path cam =
        Files.write(folder.resolve("cam"), Workshop.cam(new Workshop().ticket, true).toArray());
    assertRefused(cam, cam, "psid");
  }

  @Test
  void aDamagedFileInAFolderIsNotPassedOver() throws Exception {
    Files.write(folder.resolve("root"), root.toArray());
    Path cut = Files.write(folder.resolve("cut"), root.slice(0, root.length() - 1).toArray());
    assertRefused(folder, cut, "certificate.signature");
    Files.delete(cut);
    assertRefused(folder, Files.createFile(folder.resolve("crl.oer")), "is no IEEE");
  }

  @Test
  void unpackingStopsAtTheLimit() throws Exception {
    Path bomb = gzip("bomb", Arrays.copyOf(root.toArray(), 2 * TrustFiles.MAX_SIZE));
    assertRefused(bomb, bomb, "is larger than");
  }

  @Test
  void bundleSignersArePassedOver() throws Exception {
    Bytes signer =
        BundleSigner.generate(new Random(1), new Workshop().root.certificate().body().validity())
            .certificate();
    Path pem = Files.write(folder.resolve("signer.pem"), Pem.write("CERTIFICATE", signer));
    Path der = Files.write(folder.resolve("signer.der"), signer.toArray());
    assertThat(daemon.readTrust(List.of(pem, der, folder)).items()).isEmpty();

    Path cut = Files.write(folder.resolve("cut.der"), signer.slice(0, 100).toArray());
    assertRefused(cut, cut, "is no IEEE 1609.2 certificate");
  }

  @Test
  void whatWouldFillTheStackOrTheHeapIsNamed() throws Exception {
    String member = Bytes.of(Files.readAllBytes(gzip("empty", new byte[0]))).toHex();
    Map<String, String> causes =
        Map.of(
            member.repeat(100_000),
            "empty members",
            "3080".repeat(100_000),
            "is no IEEE 1609.2 certificate",
            root.toHex() + "00".repeat(8192),
            "longer than 8192 bytes");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      Path file = Files.write(folder.resolve("odd"), Bytes.fromHex(cause.getKey()).toArray());
      assertRefused(file, file, cause.getValue());
    }
  }
}

package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Bytes;

class PemTest {
  /** The object identifier of NIST P-256, 1.2.840.10045.3.1.7. */
  private static final Bytes CURVE = Bytes.fromHex("06082a8648ce3d030107");

  private static final String TEXT =
      "-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n";
  private static final Pem.Block BLOCK = new Pem.Block("EC PARAMETERS", false, Optional.of(CURVE));

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatAnEditorHasSaved(String encoding) {
    String saved = "\ufeffA remark\r\n" + TEXT.replace("\n", " \r\n  ");

    assertThat(Pem.read(Bytes.of(saved.getBytes(Charset.forName(encoding)))))
        .containsExactly(BLOCK);
  }

  @Test
  void aDamagedBlockHidesNoOther() {
    Pem.Block damaged = new Pem.Block("KEY", false, Optional.empty());

    assertThat(
            Pem.read(
                "-----BEGIN KEY-----\n*\n-----END KEY-----\n-----BEGIN KEY-----\nAAAA\n"
                    + TEXT
                    + "-----BEGIN KEY-----\nAAAA"))
        .containsExactly(damaged, damaged, BLOCK, damaged);
  }

  @Test
  void tellsBothFormsOfEncryption() {
    String pkcs8 = TEXT.replace("EC PARAMETERS", "ENCRYPTED PRIVATE KEY");
    String older = TEXT.replace("Bggq", "Proc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,00\n\nBggq");

    assertThat(Pem.read(pkcs8 + older))
        .hasSize(2)
        .allMatch(block -> block.encrypted() && block.der().isEmpty());
  }

  @Test
  void writesAsOpenSslDoes() {
    assertThat(new String(Pem.write("EC PARAMETERS", CURVE), StandardCharsets.US_ASCII))
        .isEqualTo(TEXT);
  }
}

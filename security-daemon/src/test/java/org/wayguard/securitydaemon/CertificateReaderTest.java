package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

class CertificateReaderTest {
  @Test
  void stopsAtTheLimitOfSizeAndNotAtTheEndOfAMillionPermissions() {
    // X.696: explicit, self-signed with SHA-256, no name, valid for a year; then the permissions.
    String head = "800300" + "8100" + "10" + "83" + "000000" + "0000" + "00000000" + "860001";
    Bytes huge = Bytes.fromHex(head + "030f4240" + "000124".repeat(1_000_000));

    assertThatThrownBy(() -> Certificate.parse(huge))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining("is longer than 8192 bytes at byte 8192");
  }
}

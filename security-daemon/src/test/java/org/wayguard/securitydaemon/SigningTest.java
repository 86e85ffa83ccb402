package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.its.ETSISignedData;
import org.bouncycastle.its.ITSCertificate;
import org.bouncycastle.its.bc.BcITSContentVerifierProvider;
import org.bouncycastle.oer.OERInputStream;
import org.bouncycastle.oer.its.ieee1609dot2.CertificateBase;
import org.bouncycastle.oer.its.template.ieee1609dot2.IEEE1609dot2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** What is signed here must satisfy tshark, openssl and BouncyCastle's own ETSI classes. */
class SigningTest {
  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  private static final Instant NOW = Instant.parse("2025-06-01T12:00:00.123456Z");

  /** A common header and a beacon's position vector. */
  private static final Bytes BEACON =
      Bytes.fromHex("0010000000000100" + "1400020000000001" + "00".repeat(16));

  private final SecurityDaemon daemon = new Ieee1609Daemon();
  @TempDir Path folder;

  private static SigningRequest request(boolean withCertificate, List<Integer> wanted) {
    return new SigningRequest(
        BEACON,
        Permission.GEONETWORKING,
        NOW,
        Optional.of(new Position(-33.5, -70.25)),
        withCertificate,
        wanted);
  }

  private static TestPki pki(Curve curve) {
    return new TestPki(curve, new SplittableRandom(1), START, 1);
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void aSignedMessageIsTrustedUnderItsRoot(Curve curve) throws Exception {
    TestPki pki = pki(curve);
    Ticket ticket = pki.issue();
    Envelope envelope =
        daemon.verifier(pki.trust()).open(daemon.sign(ticket, request(true, List.of(0xabcdef, 1))));
    assertThat(envelope.payload()).contains(BEACON);
    assertThat(envelope.signer()).contains(ticket.id());
    assertThat(envelope.certificate()).contains(ticket.certificate());
    assertThat(envelope.generationTime()).contains(NOW);
    assertThat(envelope.requestedCertificates()).containsExactly(0xabcdef, 1);
    Envelope.Claim claim = new Envelope.Claim(Optional.empty(), Optional.empty(), NOW);
    assertThat(envelope.verify(Optional.empty(), claim).trusted()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void opensslVerifiesTheSignature(Curve curve) throws Exception {
    String openssl = Prerequisite.tool("openssl");
    Ticket ticket = pki(curve).issue();
    Bytes packet = daemon.sign(ticket, request(false, List.of()));
    int size = curve.size();
    int end = packet.length();
    // From the end: s, r and its tag, a length on the larger curves, the curve's tag, the digest.
    Bytes covered = packet.slice(3, end - 2 * size - (size == 48 ? 3 : 2) - 9);
    MessageDigest hash = MessageDigest.getInstance("SHA-" + 8 * size);
    Bytes input =
        Bytes.concat(
            Bytes.of(hash.digest(covered.toArray())),
            Bytes.of(hash.digest(ticket.certificate().toArray())));
    ASN1Encodable[] pair = {
      new ASN1Integer(new BigInteger(1, packet.slice(end - 2 * size, end - size).toArray())),
      new ASN1Integer(new BigInteger(1, packet.slice(end - size).toArray()))
    };
    Path key = Files.write(folder.resolve("key"), ticket.privateKey().toArray());
    Path signature = Files.write(folder.resolve("signature"), new DERSequence(pair).getEncoded());
    Path data = Files.write(folder.resolve("data"), input.toArray());
    assertThat(
            Run.of(
                    openssl,
                    "dgst",
                    "-sha" + 8 * size,
                    "-keyform",
                    "DER",
                    "-prverify",
                    key.toString(),
                    "-signature",
                    signature.toString(),
                    data.toString())
                .lines())
        .containsExactly("Verified OK");
  }

  @ParameterizedTest
  @EnumSource(names = {"NIST_P256", "BRAINPOOL_P256", "BRAINPOOL_P384"})
  void bouncyCastleVerifiesTheMessage(Curve curve) throws Exception {
    Ticket ticket = pki(curve).issue();
    ITSCertificate certificate =
        new ITSCertificate(
            CertificateBase.getInstance(
                OERInputStream.parse(
                    ticket.certificate().toArray(), IEEE1609dot2.CertificateBase.build())));
    ETSISignedData signed =
        new ETSISignedData(daemon.sign(ticket, request(true, List.of())).toArray());
    assertThat(signed.signatureValid(new BcITSContentVerifierProvider(certificate))).isTrue();
  }

  @Test
  void tsharkDissectsMessagesAndAuthorities() throws Exception {
    String tshark = Prerequisite.tool("tshark");
    List<Bytes> packets = new ArrayList<>();
    // tshark 4.0 predates NIST P-384, and reports a dissector bug on any root's minChainLength.
    for (Curve curve : List.of(Curve.NIST_P256, Curve.BRAINPOOL_P256, Curve.BRAINPOOL_P384)) {
      TestPki pki = pki(curve);
      for (Credential signer : List.of(pki.nextTicket(List.of()), pki.authority())) {
        packets.add(signer.sign(request(true, List.of(0xabcdef))));
      }
    }
    Path file = folder.resolve("signed.pcap");
    Capture.write(file, packets);
    List<String> rows =
        Run.of(
                tshark,
                "-r",
                file.toString(),
                "-T",
                "fields",
                "-e",
                "_ws.malformed",
                "-e",
                "ieee1609dot2.generationTime",
                "-e",
                "ieee1609dot2.latitude",
                "-e",
                "ieee1609dot2.longitude",
                "-e",
                "ieee1609dot2.HashedId3",
                "-e",
                "geonw.ch.htype",
                "-e",
                "ieee1609dot2.sSig")
            .lines();
    assertThat(rows).hasSameSizeAs(packets);
    for (int i = 0; i < rows.size(); i++) {
      Bytes packet = packets.get(i);
      assertThat(rows.get(i))
          .startsWith("\t675864005123456\t-335000000\t-702500000\tabcdef\t0x10\t")
          .endsWith(packet.slice(packet.length() - 32).toHex());
    }
  }

  @Test
  void signaturesFollowRfc6979() throws Exception {
    // Appendix A.2.5: P-256 with SHA-256, and the message "sample".
    SigningKey key =
        SigningKey.ofPkcs8(
                Bytes.fromHex(
                    "3041020100301306072a8648ce3d020106082a8648ce3d030107042730250201010420"
                        + "c9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721"))
            .orElseThrow();
    Signature signature =
        key.sign(
            MessageDigest.getInstance("SHA-256")
                .digest("sample".getBytes(StandardCharsets.US_ASCII)));
    assertThat(signature.r().x())
        .hasToString("efd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716");
    assertThat(signature.s())
        .hasToString("f7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8");
  }

  @Test
  void aSeedFixesTheRowOfTickets() {
    TestAuthority one = daemon.testAuthority(7, START);
    TestAuthority same = daemon.testAuthority(7, START);
    Ticket first = one.issue();
    assertThat(first).isEqualTo(same.issue()).isNotEqualTo(daemon.testAuthority(8, START).issue());
    assertThat(one.issue()).isEqualTo(same.issue()).isNotEqualTo(first);
    assertThat(first.validFrom()).isEqualTo(START);
    assertThat(first.validUntil()).isEqualTo(START.plusSeconds(31_556_952));
  }

  @Test
  void aTimeBeforeItsTimeIsRefused() {
    assertThatThrownBy(() -> daemon.testAuthority(1, Instant.EPOCH)).hasMessageContaining("2004");
    SigningRequest early =
        new SigningRequest(BEACON, 141, Instant.EPOCH, Optional.empty(), true, List.of());
    assertThatThrownBy(() -> daemon.sign(pki(Curve.NIST_P256).issue(), early))
        .hasMessageContaining("2004");
  }
}

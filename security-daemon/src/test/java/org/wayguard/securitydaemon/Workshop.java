package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;

/** Makes certificates and messages from COER that is spelled out after the ASN.1 modules. */
final class Workshop {
  /** ITS second 0x28000000 is 2025-04-07T05:30:35Z. */
  static final Instant START = Instant.parse("2025-04-07T05:30:35Z");

  static final Instant NOW = START.plusSeconds(600);
  static final Bytes PAYLOAD = Bytes.fromHex("c0ffee");
  static final Envelope.Claim CAM = claim(Permission.of(36));

  static final String ONE_YEAR = "28000000" + "860001";
  static final String ONE_MINUTE = "28000000" + "830001";

  /** ITS-AID 36 with the bitmap 01 80 00. */
  static final String CAM_TOLLING = "0101" + "800124" + "810403018000";

  /** ITS-AIDs 622, and 624 with the bitmap 01 38. */
  static final String ROOT_LISTS = "0102" + "0002026e" + "80020270" + "8103020138";

  /** Every application, one or two certificates below. */
  static final String ALL_BELOW = "0101" + "0081";

  static final String ALL_TWO_BELOW = "0101" + "8081" + "0102";

  private final SplittableRandom random = new SplittableRandom(1609);

  final Credential root = root();
  final Credential authority = issue(root, terms(ONE_YEAR, "", "", ALL_BELOW));
  final Credential ticket = ticketUnder(authority);

  /** A {@code ToBeSignedCertificate} without a name, up to its key. An empty part is left out. */
  static Bytes terms(String validity, String region, String applications, String issuing) {
    int preamble =
        (region.isEmpty() ? 0 : 0x40)
            | (applications.isEmpty() ? 0 : 0x10)
            | (issuing.isEmpty() ? 0 : 0x08);
    return Bytes.fromHex(
        "%02x830000000000".formatted(preamble) + validity + region + applications + issuing);
  }

  static Envelope.Claim claim(Permission permission) {
    return new Envelope.Claim(Optional.of(permission), Optional.empty(), NOW);
  }

  static Bytes cam(Credential signer, boolean withCertificate) {
    return signer.sign(
        new SigningRequest(PAYLOAD, 36, NOW, Optional.empty(), withCertificate, List.of()));
  }

  /** A verifier for credentials, of which it gets the certificates, and for encoded files. */
  static Verifier trusting(Object... material) throws BadInputException {
    List<TrustMaterial.Item> items = new ArrayList<>();
    for (Object each : material) {
      Bytes content =
          each instanceof Credential holder ? holder.certificate().encoded() : (Bytes) each;
      items.add(new TrustMaterial.Item("file" + items.size(), content));
    }
    return new Ieee1609Daemon().verifier(new TrustMaterial(items));
  }

  /** The result for a CAM that carries the signer's certificate. */
  static Authentication judge(Credential signer, Object... material) throws Exception {
    return trusting(material).open(cam(signer, true)).verify(Optional.empty(), CAM);
  }

  static void assertRefused(Authentication result, CertificateStatus status, String detail) {
    assertThat(result.signature()).isEqualTo(SignatureStatus.VALID);
    assertThat(result.certificate()).contains(status);
    assertThat(result.detail().orElseThrow()).contains(detail);
  }

  static Bytes revoking(Credential issuer, Credential revoked) {
    return new RevocationList(List.of(revoked.certificate().id())).sign(issuer, NOW);
  }

  /** The same holder, with the last bit of its certificate's signature flipped. */
  static Credential forged(Credential honest) throws MalformedException {
    Bytes encoded = honest.certificate().encoded();
    return new Credential(Certificate.parse(flip(encoded, 8 * encoded.length() - 1)), honest.key());
  }

  static Bytes flip(Bytes bytes, int bit) {
    byte[] copy = bytes.toArray();
    copy[bit / 8] ^= (byte) (0x80 >> (bit % 8));
    return Bytes.of(copy);
  }

  SigningKey key() {
    return SigningKey.generate(Curve.NIST_P256, random);
  }

  Credential root() {
    return Credential.selfSigned(terms(ONE_YEAR, "", ROOT_LISTS, ALL_TWO_BELOW), key());
  }

  Credential issue(Credential issuer, Bytes terms) {
    return issuer.issue(terms, key());
  }

  Credential ticketUnder(Credential issuer) {
    return issue(issuer, terms(ONE_YEAR, "", CAM_TOLLING, ""));
  }
}

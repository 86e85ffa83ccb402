package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.securitydaemon.Workshop.CAM;
import static org.wayguard.securitydaemon.Workshop.CAM_TOLLING;
import static org.wayguard.securitydaemon.Workshop.NOW;
import static org.wayguard.securitydaemon.Workshop.ONE_YEAR;
import static org.wayguard.securitydaemon.Workshop.PAYLOAD;
import static org.wayguard.securitydaemon.Workshop.assertRefused;
import static org.wayguard.securitydaemon.Workshop.cam;
import static org.wayguard.securitydaemon.Workshop.flip;
import static org.wayguard.securitydaemon.Workshop.forged;
import static org.wayguard.securitydaemon.Workshop.terms;
import static org.wayguard.securitydaemon.Workshop.trusting;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Verifier;

class EnvelopeTest {
  private static final String DATA = "40" + "038003c0ffee";
  private static final String TIME = "00026259ffc34600";

  private final Workshop shop = new Workshop();
  private final Credential ticket = shop.ticket;
  private Verifier verifier;

  @BeforeEach
  void trustTheWorkshop() throws Exception {
    verifier = trusting(shop.root, shop.authority);
  }

  private Authentication verify(Bytes packet) throws MalformedException {
    return verifier.open(packet).verify(Optional.empty(), CAM);
  }

  @Test
  void aDigestNeedsItsOwnCertificateWhateverTheCacheHolds() throws Exception {
    Optional<Bytes> own = verifier.open(cam(ticket, true)).certificate();
    Envelope digest = verifier.open(cam(ticket, false));
    assertThat(digest.certificate()).isEmpty();
    for (int round = 0; round < 2; round++) {
      for (Optional<Bytes> wrong :
          List.of(
              Optional.<Bytes>empty(),
              Optional.of(Bytes.EMPTY),
              Optional.of(PAYLOAD),
              Optional.of(forged(ticket).certificate().encoded()))) {
        assertThat(digest.verify(wrong, CAM).signature()).isEqualTo(SignatureStatus.UNKNOWN_SIGNER);
      }
      assertThat(digest.verify(own, CAM).trusted()).isTrue();
    }
  }

  @Test
  void theCacheKeepsItsBoundAndTheSignersInUse() {
    SignerCache cache = new SignerCache(new TrustStore(Map.of(), Map.of(), Optional::empty), 3);
    Function<Credential, Signer> resolve =
        holder ->
            cache.resolve(holder.certificate().id(), holder.certificate().encoded()).orElseThrow();
    Signer busy = resolve.apply(ticket);
    for (int i = 0; i < 10; i++) {
      assertThat(resolve.apply(shop.ticketUnder(shop.authority))).isNotSameAs(busy);
      assertThat(resolve.apply(ticket)).isSameAs(busy);
    }
    assertThat(cache.size()).isEqualTo(3);
  }

  @Test
  void outsizedCertificatesFillTheCacheByTheirBytes() {
    SignerCache cache = new SignerCache(new TrustStore(Map.of(), Map.of(), Optional::empty), 10);
    // 255 times ITS-AID 36 make it some 900 bytes, which count as four tickets.
    Bytes terms = Workshop.terms(Workshop.ONE_YEAR, "", "01ff" + "000124".repeat(255), "");
    for (int i = 0; i < 10; i++) {
      Certificate large = shop.issue(shop.authority, terms).certificate();
      assertThat(cache.resolve(large.id(), large.encoded())).isPresent();
    }
    assertThat(cache.size()).isEqualTo(2);
  }

  @Test
  void threadsShareAVerifier() throws Exception {
    List<Envelope> envelopes = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      envelopes.addAll(
          Collections.nCopies(20, verifier.open(cam(shop.ticketUnder(shop.authority), true))));
    }
    Collections.shuffle(envelopes, new Random(1));
    assertThat(envelopes.parallelStream().map(each -> each.verify(Optional.empty(), CAM)).toList())
        .allMatch(Authentication::trusted);
  }

  @Test
  void anUncompressedKeyAndACompressedRAreMadeCanonical() throws Exception {
    String canonical = ticket.certificate().encoded().toHex();
    // It ends with the key's point (33 octets), the signature's tag, r (33) and s (32).
    int key = canonical.length() - 2 * (33 + 1 + 33 + 32);
    String point =
        HexFormat.of().formatHex(ticket.key().publicPoint().getEncoded(false)).substring(2);
    String sent =
        canonical.substring(0, key) + "84" + point + "8083" + canonical.substring(key + 2 * 35);
    Bytes packet = Bytes.fromHex(cam(ticket, true).toHex().replace(canonical, sent));
    assertThat(verifier.open(packet).certificate()).contains(ticket.certificate().encoded());
    assertThat(verify(packet).trusted()).isTrue();
  }

  @Test
  void optionalFieldsAndUnknownExtensionsAreSteppedOver() throws Exception {
    String header =
        "fe0124"
            + TIME
            + TIME
            + "00".repeat(10)
            + "aabbcc"
            + "00aabbcc0001"
            + "8180"
            + "11".repeat(16)
            + "0203a8"
            + "050101123456"
            + "0101"
            + "03999999";
    Envelope envelope =
        verifier.open(Bytes.concat(ticket.sign(Bytes.fromHex(DATA + header), true), PAYLOAD));
    assertThat(envelope.requestedCertificates()).containsExactly(0x123456);
    assertThat(envelope.verify(Optional.empty(), CAM).signature()).isEqualTo(SignatureStatus.VALID);
  }

  @Test
  void aCertificateWithFlagsIsRead() throws Exception {
    Certificate plain = ticket.certificate();
    String body = plain.body().encoded().toHex();
    String flagged = "90" + body.substring(2) + "020780" + "0180";
    Certificate read =
        Certificate.parse(Bytes.fromHex(plain.encoded().toHex().replace(body, flagged)));
    assertThat(read.body().encoded()).hasToString(flagged);
    assertThat(read.signature()).isEqualTo(plain.signature());
  }

  @Test
  void unsecuredDataIsUnsigned() throws Exception {
    Bytes packet = Bytes.fromHex("038003c0ffee");
    assertThat(verifier.open(packet).payload()).contains(PAYLOAD);
    assertThat(verify(packet)).isEqualTo(Authentication.UNSIGNED);
  }

  @Test
  void whatCannotBeCheckedIsUnsupported() throws Exception {
    String signed = "038100" + DATA + "400124" + TIME;
    String signature = "8080" + "11".repeat(64);
    String implicit =
        "000301"
            + "80"
            + "22".repeat(8)
            + terms(ONE_YEAR, "", CAM_TOLLING, "")
            + "8182"
            + "33".repeat(32);
    Map<String, String> details =
        Map.of(
            "0382" + "010180" + "44".repeat(8) + "80" + "55".repeat(12) + "026666", "encrypted",
            signed + "82" + signature, "self-signed",
            signed + "810101" + implicit + signature, "implicit",
            signed + "80" + "22".repeat(8) + "8402abcd", "algorithm");
    for (Map.Entry<String, String> each : details.entrySet()) {
      Authentication result = verify(Bytes.fromHex(each.getKey()));
      assertThat(result.signature()).isEqualTo(SignatureStatus.UNSUPPORTED);
      assertThat(result.detail().orElseThrow()).contains(each.getValue());
    }
  }

  @Test
  void nestingIsBounded() throws Exception {
    UnaryOperator<Bytes> wrap = inner -> ticket.sign(Bytes.fromHex("40" + inner + "000124"), true);
    Bytes deepest = wrap.apply(wrap.apply(cam(ticket, false)));
    assertThat(verifier.open(deepest).payload()).contains(PAYLOAD);
    assertThatThrownBy(() -> verifier.open(wrap.apply(deepest)))
        .hasMessageContaining("nested more than 4");
  }

  @ParameterizedTest
  @CsvSource({
    "0, protocolVersion",
    "8, unsecuredData",
    "15, headerInfo.generationTime",
    "30, certificate.issuer",
    "250, signature"
  })
  void anErrorNamesTheField(int length, String field) {
    Bytes packet = cam(ticket, true);
    assertThatThrownBy(() -> verifier.open(packet.slice(0, Math.min(length, packet.length() - 1))))
        .isInstanceOf(MalformedException.class)
        .hasMessageStartingWith("security: " + field + ": ");
  }

  @Test
  void version121IsCheckedButNeverTrusted() throws Exception {
    Bytes packet = legacy("02" + legacyCertificate());
    Envelope first = verifier.open(packet);
    assertThat(first.payload()).contains(PAYLOAD);
    assertRefused(verify(packet), CertificateStatus.UNKNOWN_ISSUER, "v1.2.1");
    String id = HexFormat.of().formatHex(sha256(legacyCertificate())).substring(48);
    Envelope second = verifier.open(legacy("01" + id));
    assertThat(second.verify(Optional.empty(), CAM).signature())
        .isEqualTo(SignatureStatus.UNKNOWN_SIGNER);
    assertRefused(
        second.verify(first.certificate(), CAM), CertificateStatus.UNKNOWN_ISSUER, "v1.2.1");
  }

  @Test
  void noFlippedBitGivesAValidSignature() throws Exception {
    for (Bytes packet : List.of(cam(ticket, true), legacy("02" + legacyCertificate()))) {
      for (int bit = 0; bit < 8 * packet.length(); bit++) {
        // The octet before an r tells only its form, and no signature covers it.
        int fromEnd = packet.length() - bit / 8;
        if (fromEnd != 65 && (fromEnd != 66 + 65 || packet.u8(0) == 2)) {
          assertThat(outcome(flip(packet, bit)))
              .as("bit %d", bit)
              .isNotEqualTo(Optional.of(SignatureStatus.VALID));
        }
      }
    }
  }

  @Test
  void mutatedPacketsAreMalformedOrJudged() throws Exception {
    String polygon = "820103" + "00000000".repeat(3) + "10000000".repeat(3);
    Credential regional =
        shop.issue(
            shop.authority,
            terms(ONE_YEAR, polygon, CAM_TOLLING, "0101e08001018001248204010101ff01010100c0"));
    SigningRequest full =
        new SigningRequest(PAYLOAD, 36, NOW, Optional.of(new Position(1, 2)), true, List.of(5));
    List<Bytes> seeds =
        List.of(regional.sign(full), cam(ticket, false), legacy("02" + legacyCertificate()));
    Random random = new Random(103_097);
    Set<Optional<SignatureStatus>> outcomes = new HashSet<>();
    for (int i = 0; i < 4000; i++) {
      outcomes.add(outcome(mutate(seeds.get(i % seeds.size()), random)));
    }
    assertThat(outcomes)
        .contains(
            Optional.empty(),
            Optional.of(SignatureStatus.INVALID),
            Optional.of(SignatureStatus.UNSUPPORTED));
  }

  /**
   * Overwrites a few octets, often with values that mean something, and sometimes cuts some out.
   */
  static Bytes mutate(Bytes seed, Random random) {
    int[] telling = {0, 1, 0x7f, 0x80, 0x81, 0x82, 0x83, 0x84, 0xff};
    byte[] copy = seed.toArray();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      copy[random.nextInt(copy.length)] =
          (byte)
              (random.nextBoolean() ? telling[random.nextInt(telling.length)] : random.nextInt());
    }
    Bytes changed = Bytes.of(copy);
    int cut = random.nextInt(copy.length);
    return random.nextInt(4) > 0
        ? changed
        : Bytes.concat(
            changed.slice(0, cut), changed.slice(cut + random.nextInt(copy.length - cut + 1)));
  }

  /** Absent for a malformed packet. */
  private Optional<SignatureStatus> outcome(Bytes packet) {
    try {
      Envelope envelope = verifier.open(packet);
      assertThat(envelope.generationTime()).isNotNull();
      return Optional.of(envelope.verify(Optional.empty(), CAM).signature());
    } catch (MalformedException e) {
      return Optional.empty();
    }
  }

  private String legacyCertificate() {
    String key = HexFormat.of().formatHex(ticket.key().publicPoint().getEncoded(true));
    return "02"
        + "01"
        + "22".repeat(8)
        + "0100"
        + "23"
        + "0000"
        + key
        + "00"
        + "0000"
        + "11".repeat(64);
  }

  private Bytes legacy(String signerInfo) throws Exception {
    String fields = "80" + signerInfo + "00" + TIME + "0524";
    String covered =
        "02" + "%04x".formatted(0x8000 + fields.length() / 2) + fields + "0103c0ffee" + "4301";
    Signature signature = ticket.key().sign(sha256(covered));
    return Bytes.fromHex(covered + "0000" + signature.r().x() + signature.s());
  }

  private static byte[] sha256(String hex) throws Exception {
    return MessageDigest.getInstance("SHA-256").digest(HexFormat.of().parseHex(hex));
  }

  @Test
  void eightCertificatesMayBeAttached() throws Exception {
    String certificate = ticket.certificate().encoded().toHex();
    String packet = cam(ticket, true).toHex();
    IntFunction<Bytes> attaching =
        count ->
            Bytes.fromHex(
                packet.replace("0101" + certificate, "010" + count + certificate.repeat(count)));
    assertThat(verifier.open(attaching.apply(8)).payload()).contains(PAYLOAD);
    assertThatThrownBy(() -> verifier.open(attaching.apply(9)))
        .hasMessageContaining("has 9 certificates");
  }
}

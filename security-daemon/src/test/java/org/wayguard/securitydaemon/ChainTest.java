package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.api.security.CertificateStatus.BAD_CHAIN;
import static org.wayguard.api.security.CertificateStatus.EXPIRED;
import static org.wayguard.api.security.CertificateStatus.NOT_PERMITTED;
import static org.wayguard.api.security.CertificateStatus.REVOKED;
import static org.wayguard.api.security.CertificateStatus.TRUSTED;
import static org.wayguard.api.security.CertificateStatus.UNKNOWN_ISSUER;
import static org.wayguard.securitydaemon.Workshop.ALL_BELOW;
import static org.wayguard.securitydaemon.Workshop.CAM;
import static org.wayguard.securitydaemon.Workshop.CAM_TOLLING;
import static org.wayguard.securitydaemon.Workshop.NOW;
import static org.wayguard.securitydaemon.Workshop.ONE_MINUTE;
import static org.wayguard.securitydaemon.Workshop.ONE_YEAR;
import static org.wayguard.securitydaemon.Workshop.PAYLOAD;
import static org.wayguard.securitydaemon.Workshop.START;
import static org.wayguard.securitydaemon.Workshop.assertRefused;
import static org.wayguard.securitydaemon.Workshop.cam;
import static org.wayguard.securitydaemon.Workshop.claim;
import static org.wayguard.securitydaemon.Workshop.forged;
import static org.wayguard.securitydaemon.Workshop.judge;
import static org.wayguard.securitydaemon.Workshop.revoking;
import static org.wayguard.securitydaemon.Workshop.terms;
import static org.wayguard.securitydaemon.Workshop.trusting;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Verifier;

class ChainTest {
  private final Workshop shop = new Workshop();
  private final Credential root = shop.root;
  private final Credential authority = shop.authority;
  private final Credential ticket = shop.ticket;

  @Test
  void onlyAWholeChainToARootIsTrusted() throws Exception {
    assertThat(judge(ticket, authority, root).trusted()).isTrue();
    assertRefused(judge(ticket), UNKNOWN_ISSUER, "no root is configured");
    assertRefused(judge(ticket, root), UNKNOWN_ISSUER, authority.certificate().id().toString());
    assertRefused(
        judge(ticket, authority, shop.root()), UNKNOWN_ISSUER, root.certificate().id().toString());
    assertThat(trusting(authority).roots()).isZero();
    assertThat(trusting(authority).warnings()).singleElement().asString().contains("is no root");
  }

  @Test
  void aTicketInTheTrustMaterialIsAKnownSignerAndNoRoot() throws Exception {
    Authentication byDigest =
        trusting(ticket).open(cam(ticket, false)).verify(Optional.empty(), CAM);
    assertRefused(byDigest, UNKNOWN_ISSUER, "is not in the trust material");
    Credential selfMade = Credential.selfSigned(terms(ONE_YEAR, "", CAM_TOLLING, ""), shop.key());
    assertRefused(judge(selfMade, selfMade, root), UNKNOWN_ISSUER, "is no trusted root");
    assertRefused(
        judge(shop.ticketUnder(ticket), ticket, authority, root), BAD_CHAIN, "may not issue");
  }

  @Test
  void aRootOnTheAirIsNoRoot() throws Exception {
    Credential pretender =
        Credential.selfSigned(terms(ONE_YEAR, "", CAM_TOLLING, ALL_BELOW), shop.key());
    assertRefused(judge(pretender, root, authority), UNKNOWN_ISSUER, "is no trusted root");
  }

  @Test
  void aWrongSignatureAtAnyLinkBreaksTheChain() throws Exception {
    assertRefused(judge(forged(ticket), authority, root), BAD_CHAIN, "signature");
    Credential badAuthority = forged(authority);
    assertRefused(
        judge(shop.ticketUnder(badAuthority), badAuthority, root), BAD_CHAIN, "signature");
    Credential badRoot = forged(root);
    Credential below = shop.issue(badRoot, terms(ONE_YEAR, "", "", ALL_BELOW));
    assertRefused(judge(shop.ticketUnder(below), below, badRoot), BAD_CHAIN, "signature");
    assertThat(trusting(badRoot).roots()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    // One group with one range for ITS-AID 36: value 01 00 00 under a mask.
    "0101 00 80 0101 800124 8208 03010000 03ff7fff, TRUSTED, ",
    "0101 00 80 0101 800124 8208 03010000 03ff8000, BAD_CHAIN, may not grant ITS-AID 36",
    "0101 00 80 0101 800124 8208 03020000 03ff0000, BAD_CHAIN, may not grant ITS-AID 36",
    "0101 00 80 0101 800124 8204 0101 01ff, BAD_CHAIN, may not grant ITS-AID 36",
    "0101 00 80 0101 000124, TRUSTED, ",
    "0101 00 80 0101 000125, BAD_CHAIN, may not grant ITS-AID 36",
    "0101 00 80 0101 800124 80 0101 03018000, BAD_CHAIN, may not grant ITS-AID 36",
    // A listed application is not covered by another group's "all".
    "0102 00 81 00 80 0101 800124 8208 03010000 03ffffff, BAD_CHAIN, may not grant ITS-AID 36",
    "0101 20 81 40, BAD_CHAIN, eeType",
    "0101 20 81 c0, TRUSTED, ",
    "0101 80 81 0102, BAD_CHAIN, chain length of 1",
    "0101 c0 81 0100 0105, BAD_CHAIN, chain length of 1",
    "0101 40 81 01ff, TRUSTED, "
  })
  void anAuthorityGrantsOnlyWhatItMay(String issuing, CertificateStatus status, String detail)
      throws Exception {
    Credential limited = shop.issue(root, terms(ONE_YEAR, "", "", issuing.replace(" ", "")));
    Authentication result = judge(shop.ticketUnder(limited), limited, root);
    assertThat(result.certificate()).contains(status);
    assertThat(result.detail().orElse("")).contains(detail == null ? "" : detail);
  }

  @Test
  void aRootBindsEverythingBelowIt() throws Exception {
    assertRefused(judge(shop.ticketUnder(root), root), BAD_CHAIN, "chain length of 1");
    Credential camsOnly =
        Credential.selfSigned(terms(ONE_YEAR, "", "", "0101808001010001240102"), shop.key());
    for (String issuing : List.of(ALL_BELOW, "010100800102000124000125")) {
      Credential greedy = shop.issue(camsOnly, terms(ONE_YEAR, "", "", issuing));
      assertRefused(judge(shop.ticketUnder(greedy), greedy, camsOnly), BAD_CHAIN, "its issuer");
    }
  }

  @ParameterizedTest
  @CsvSource({"8, TRUSTED", "9, BAD_CHAIN"})
  void aChainHasEightCertificatesAtMost(int length, CertificateStatus status) throws Exception {
    Bytes unlimited = terms(ONE_YEAR, "", "", "0101408101ff");
    List<Credential> issuers =
        new ArrayList<>(List.of(Credential.selfSigned(unlimited, shop.key())));
    while (issuers.size() < length - 1) {
      issuers.add(0, shop.issue(issuers.get(0), unlimited));
    }
    assertThat(judge(shop.ticketUnder(issuers.get(0)), issuers.toArray()).certificate())
        .contains(status);
  }

  @ParameterizedTest
  @CsvSource({"-1, EXPIRED", "0, TRUSTED", "59999999, TRUSTED", "60000000, EXPIRED"})
  void validityIsJudgedAtTheGenerationTime(long micros, CertificateStatus status) throws Exception {
    Credential brief = shop.issue(authority, terms(ONE_MINUTE, "", CAM_TOLLING, ""));
    Instant time = START.plus(micros, ChronoUnit.MICROS);
    Bytes packet =
        brief.sign(new SigningRequest(PAYLOAD, 36, time, Optional.empty(), true, List.of()));
    assertThat(trusting(root, authority).open(packet).verify(Optional.empty(), CAM).certificate())
        .contains(status);
  }

  @Test
  void theTimeOfReceptionStandsInForAMissingGenerationTime() throws Exception {
    Envelope envelope =
        trusting(root, authority).open(ticket.sign(Bytes.fromHex("40038001aa" + "000124"), true));
    assertThat(envelope.generationTime()).isEmpty();
    assertThat(envelope.verify(Optional.empty(), CAM).certificate()).contains(TRUSTED);
    Envelope.Claim early = new Envelope.Claim(Optional.empty(), Optional.empty(), Instant.EPOCH);
    assertRefused(envelope.verify(Optional.empty(), early), EXPIRED, "1970");
  }

  @Test
  void anExpiredAuthorityEndsItsTickets() throws Exception {
    Credential brief = shop.issue(root, terms(ONE_MINUTE, "", "", ALL_BELOW));
    assertRefused(
        judge(shop.ticketUnder(brief), brief, root), EXPIRED, brief.certificate().id().toString());
  }

  @Test
  void theTicketMustCoverTheContent() throws Exception {
    Verifier verifier = trusting(root, authority);
    Envelope envelope = verifier.open(cam(ticket, true));
    Function<String, Authentication> needing =
        ssp -> envelope.verify(Optional.empty(), claim(new Permission(36, Bytes.fromHex(ssp))));
    assertThat(needing.apply("018000").trusted()).isTrue();
    assertRefused(needing.apply("010200"), NOT_PERMITTED, "010200");
    assertRefused(needing.apply("02000001"), NOT_PERMITTED, "018000");
    assertRefused(
        envelope.verify(Optional.empty(), claim(Permission.of(37))),
        NOT_PERMITTED,
        "signed for ITS-AID 36");
    Bytes denm =
        ticket.sign(new SigningRequest(PAYLOAD, 37, NOW, Optional.empty(), true, List.of()));
    Envelope.Claim unread = new Envelope.Claim(Optional.empty(), Optional.empty(), NOW);
    assertRefused(
        verifier.open(denm).verify(Optional.empty(), unread), NOT_PERMITTED, "ITS-AID 37");
  }

  @Test
  void aRegionOfAnyIssuerBindsTheMessage() throws Exception {
    // 1,000 m round 0°, 0°.
    Credential local =
        shop.issue(root, terms(ONE_YEAR, "80" + "00".repeat(8) + "03e8", "", ALL_BELOW));
    Credential signer = shop.ticketUnder(local);
    Verifier verifier = trusting(root, local);
    Optional<Position> inside = Optional.of(new Position(0.001, 0));
    Optional<Position> outside = Optional.of(new Position(1, 0));
    Envelope plain = verifier.open(cam(signer, true));
    assertRefused(plain.verify(Optional.empty(), CAM), NOT_PERMITTED, "no position");
    assertThat(plain.verify(Optional.empty(), at(inside)).trusted()).isTrue();
    assertRefused(plain.verify(Optional.empty(), at(outside)), NOT_PERMITTED, "outside the region");
    Envelope located =
        verifier.open(signer.sign(new SigningRequest(PAYLOAD, 36, NOW, outside, true, List.of())));
    assertRefused(
        located.verify(Optional.empty(), at(inside)), NOT_PERMITTED, "outside the region");
  }

  @Test
  void revocationReachesDownButNeverUpOrAcross() throws Exception {
    assertRefused(
        judge(ticket, root, authority, revoking(root, authority)), REVOKED, "is revoked by");
    assertRefused(judge(ticket, root, authority, revoking(root, root)), REVOKED, "is revoked by");
    assertRefused(
        judge(ticket, root, authority, revoking(authority, ticket)), REVOKED, "is revoked by");
    assertThat(judge(ticket, root, authority, revoking(authority, root)).trusted()).isTrue();
    Credential stranger = shop.root();
    assertThat(judge(ticket, root, authority, stranger, revoking(stranger, ticket)).trusted())
        .isTrue();
  }

  @Test
  void mirroringTheSignatureOfARevokedTicketDoesNotHelp() throws Exception {
    Bytes encoded = ticket.certificate().encoded();
    Bytes s = ticket.certificate().signature().orElseThrow().mirrored().s();
    Credential twin =
        new Credential(
            Certificate.parse(Bytes.concat(encoded.slice(0, encoded.length() - 32), s)),
            ticket.key());
    assertThat(twin.certificate().id()).isNotEqualTo(ticket.certificate().id());
    assertThat(judge(twin, root, authority).trusted()).isTrue();
    assertRefused(judge(twin, root, authority, revoking(root, ticket)), REVOKED, "is revoked");
  }

  @Test
  void theGravestFaultIsReported() throws Exception {
    String denmOnly = "0101000125";
    Credential expired = shop.issue(authority, terms(ONE_MINUTE, "", denmOnly, ""));
    Credential bad = forged(expired);
    assertThat(judge(bad, authority, revoking(authority, bad)).certificate()).contains(REVOKED);
    assertThat(judge(bad, authority).certificate()).contains(BAD_CHAIN);
    assertThat(judge(expired, authority).certificate()).contains(EXPIRED);
    assertThat(
            judge(shop.issue(authority, terms(ONE_YEAR, "", denmOnly, "")), authority)
                .certificate())
        .contains(NOT_PERMITTED);
  }

  private static Envelope.Claim at(Optional<Position> position) {
    return new Envelope.Claim(CAM.permission(), position, NOW);
  }
}

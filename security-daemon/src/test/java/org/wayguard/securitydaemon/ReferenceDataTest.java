package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.time.ItsTime;
import org.wayguard.testsupport.Prerequisite;

/** Real traffic and real certificates, against the results of an independent checker. */
class ReferenceDataTest {
  private static final List<String> SIGNED_CAPTURES =
      List.of(
          "cam-signed-car-2024.pcapng",
          "cam-v1-signed-gn0-2018.pcapng",
          "denm-signed-a-2019.pcapng",
          "hex-considerit-geonetworking.pcap",
          "hex-considerit-roadworks-denm.pcap",
          "hex-vanetza-golf8.pcap",
          "hex-vanetza-ts103097-v121.pcap",
          "hex-veloce.pcap");
  private static final Envelope.Claim NO_CLAIM =
      new Envelope.Claim(Optional.empty(), Optional.empty(), Instant.EPOCH);

  private final SecurityDaemon daemon = new Ieee1609Daemon();

  static List<String> signedCaptures() {
    return SIGNED_CAPTURES;
  }

  @ParameterizedTest
  @MethodSource("signedCaptures")
  void everySignedFrameGivesItsExpectedResult(String name) throws Exception {
    checkFrames(name, daemon.verifier(TrustMaterial.NONE));
  }

  @ParameterizedTest
  @MethodSource("signedCaptures")
  void andTheSameInNativeCode(String name) throws Exception {
    checkFrames(name, new Ieee1609Daemon(ProviderKeyTest.corretto()).verifier(TrustMaterial.NONE));
  }

  private static void checkFrames(String name, Verifier verifier) throws Exception {
    Map<Integer, Bytes> packets = Capture.securedPackets(name);
    Map<CertificateId, Bytes> seen = new HashMap<>();
    List<Map<String, String>> rows =
        Tsv.rows(Prerequisite.data("captures/" + name.replaceFirst("\\.pcap.*", ".expected.tsv")));
    rows.removeIf(row -> row.get("signature").equals("unsigned"));
    assertThat(rows).isNotEmpty().hasSameSizeAs(packets.keySet());
    for (Map<String, String> row : rows) {
      Bytes packet = packets.get(Integer.valueOf(row.get("frame")));
      if (row.get("malformed").equals("yes")) {
        assertThatThrownBy(() -> verifier.open(packet)).isInstanceOf(MalformedException.class);
        continue;
      }
      Envelope envelope = verifier.open(packet);
      CertificateId id = envelope.signer().orElseThrow();
      envelope.certificate().ifPresent(certificate -> seen.put(id, certificate));
      Authentication result = envelope.verify(Optional.ofNullable(seen.get(id)), NO_CLAIM);
      assertThat(
              List.of(
                  result.signature().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                  id.toString(),
                  result.issuer().map(CertificateId::toString).orElse("")))
          .as("frame %s", row.get("frame"))
          .containsExactly(row.get("signature"), row.get("signerId"), row.get("issuerId"));
      assertThat(result.trusted()).isFalse();
      assertThat(result.detail()).isPresent();
      assertThat(result.certificate().equals(Optional.of(CertificateStatus.EXPIRED)))
          .isEqualTo(row.get("notes").contains("outside-cert-validity"));
    }
  }

  @Test
  void everyCertificateAndListMatchesItsRow() throws Exception {
    Path folder = Prerequisite.data("certificates");
    Map<String, List<Map<String, String>>> byFile =
        Tsv.rows(folder.resolve("expected.tsv")).stream()
            .collect(Collectors.groupingBy(row -> row.get("file")));
    // Some rows describe captures that are not among the reference data.
    byFile.keySet().removeIf(name -> !name.endsWith(".oer") && !SIGNED_CAPTURES.contains(name));
    Map<String, Certificate> all = new HashMap<>();
    for (String name : byFile.keySet()) {
      Map<String, Certificate> found = new HashMap<>();
      certificatesIn(name).forEach(each -> found.put(each.id().toString(), each));
      assertThat(found.keySet())
          .as(name)
          .hasSameElementsAs(
              byFile.get(name).stream()
                  .map(row -> row.get("hashedId8"))
                  .filter(id -> !id.isEmpty())
                  .toList());
      all.putAll(found);
    }
    Set<String> checked = new HashSet<>();
    for (Map<String, String> row : byFile.values().stream().flatMap(List::stream).toList()) {
      if (row.get("hashedId8").isEmpty()) {
        SignedList list = TrustFiles.list(TrustFiles.readFile(folder.resolve(row.get("file"))));
        assertThat(list.signer()).hasToString(row.get("issuer"));
        assertThat(ItsTime.ofMicros(list.issued()).toString()).startsWith(row.get("from"));
        list.checkSignature(all.get(row.get("issuer")));
      } else if (checked.add(row.get("hashedId8"))) {
        checkRow(row, all);
      }
    }
    assertThat(checked).hasSizeGreaterThan(50);
  }

  @Test
  void theFrenchRootAndAuthorityMakeTheirRoadsideUnitTrusted() throws Exception {
    assertThat(veloce(2, "veloce-RCA.oer", "veloce-AA.oer").trusted()).isTrue();
    assertThat(veloce(2, "veloce-AA.oer", "eu_ectl_E3B49921E05A5953.oer").trusted()).isTrue();
    assertThat(veloce(2, "veloce-AA.oer").certificate()).contains(CertificateStatus.UNKNOWN_ISSUER);
    assertThat(veloce(2, "veloce-RCA.oer").certificate())
        .contains(CertificateStatus.UNKNOWN_ISSUER);
    assertThat(veloce(1, "veloce-RCA.oer").certificate()).contains(CertificateStatus.NOT_PERMITTED);
  }

  @Test
  void theWholeFolderLoadsAndLaterListsReplaceEarlierOnes() throws Exception {
    Verifier verifier =
        daemon.verifier(daemon.readTrust(List.of(Prerequisite.data("certificates"))));
    assertThat(verifier.warnings()).hasSize(2).allMatch(text -> text.contains("replaced by"));
    assertThat(
            verifier
                .open(Capture.securedPackets("hex-veloce.pcap").get(2))
                .verify(Optional.empty(), NO_CLAIM)
                .trusted())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"CERT_IUT_A_AA.oer, CERT_IUT_A_RCA.oer", "veloce-EA.oer, veloce-RCA.oer"})
  void realAuthoritiesStayWithinTheirRoots(String authority, String root) throws Exception {
    assertThat(
            Delegation.excess(
                List.of(certificatesIn(authority).get(0), certificatesIn(root).get(0))))
        .isEmpty();
  }

  @Test
  void millisecondsInTheGenerationTimeAreReportedAsSent() throws Exception {
    Envelope envelope =
        daemon
            .verifier(TrustMaterial.NONE)
            .open(Capture.securedPackets("cam-v1-signed-gn0-2018.pcapng").get(1));
    assertThat(envelope.generationTime()).contains(Instant.parse("2004-01-06T10:12:54.589945Z"));
    assertThat(envelope.verify(Optional.empty(), NO_CLAIM).detail().orElseThrow())
        .contains("milliseconds");
  }

  private Authentication veloce(int frame, String... trust) throws Exception {
    List<Path> files =
        Stream.of(trust).map(name -> Prerequisite.data("certificates/" + name)).toList();
    return daemon
        .verifier(daemon.readTrust(files))
        .open(Capture.securedPackets("hex-veloce.pcap").get(frame))
        .verify(Optional.empty(), NO_CLAIM);
  }

  private static void checkRow(Map<String, String> row, Map<String, Certificate> all) {
    Certificate certificate = all.get(row.get("hashedId8"));
    Validity validity = certificate.body().validity();
    // The table's dates leave out the leap seconds.
    Instant epoch = Instant.parse("2004-01-01T00:00:00Z");
    assertThat(
            List.of(
                certificate.name(),
                certificate.issuer().map(CertificateId::toString).orElse("self"),
                certificate.key().orElseThrow().curve().toString(),
                epoch.plus(validity.start(), ChronoUnit.MICROS).toString().substring(0, 10),
                epoch.plus(validity.end(), ChronoUnit.MICROS).toString().substring(0, 10)))
        .containsExactly(
            row.get("name"), row.get("issuer"), row.get("curve"), row.get("from"), row.get("to"));
    Certificate issuer = certificate.signedBy().self() ? certificate : all.get(row.get("issuer"));
    if (issuer != null) {
      assertThat(certificate.isSignedBy(issuer, VerificationKey.of(issuer)))
          .as("%s", certificate)
          .isEqualTo(row.get("signature").equals("valid"));
    }
  }

  private static List<Certificate> certificatesIn(String name) throws Exception {
    List<Certificate> found = new ArrayList<>();
    if (SIGNED_CAPTURES.contains(name)) {
      for (Map.Entry<Integer, Bytes> packet : Capture.securedPackets(name).entrySet()) {
        boolean truncated = name.startsWith("hex-considerit-geo") && packet.getKey() == 12;
        if (!truncated) {
          SecuredMessage.parse(packet.getValue())
              .signer()
              .certificate()
              .ifPresent(each -> found.add((Certificate) each));
        }
      }
      return found;
    }
    TrustMaterial.Item item = TrustFiles.readFile(Prerequisite.data("certificates/" + name));
    if (!TrustFiles.isList(item)) {
      return List.of(TrustFiles.certificate(item));
    }
    SignedList list = TrustFiles.list(item);
    list.attached().ifPresent(found::add);
    for (TrustList.Change change : ((TrustList) list.content()).changes()) {
      TrustList.Add add = (TrustList.Add) change;
      found.add(add.certificate());
      add.link().ifPresent(found::add);
    }
    return found;
  }
}

package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.securitydaemon.Workshop.CAM;
import static org.wayguard.securitydaemon.Workshop.NOW;
import static org.wayguard.securitydaemon.Workshop.ONE_YEAR;
import static org.wayguard.securitydaemon.Workshop.cam;
import static org.wayguard.securitydaemon.Workshop.flip;
import static org.wayguard.securitydaemon.Workshop.judge;
import static org.wayguard.securitydaemon.Workshop.revoking;
import static org.wayguard.securitydaemon.Workshop.terms;
import static org.wayguard.securitydaemon.Workshop.trusting;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Verifier;

class TrustListTest {
  private static final String URL = "0161";

  private final Workshop shop = new Workshop();
  private final Credential manager = manager();
  private final Credential root = shop.root;

  private Credential manager() {
    return Credential.selfSigned(
        terms(ONE_YEAR, "", "0101" + "80020270" + "81030201c8", ""), shop.key());
  }

  private static String addRoot(Credential root) {
    return "808000" + root.certificate().encoded();
  }

  private static String delete(Credential holder) {
    return "8180" + holder.certificate().id();
  }

  /** The kind is 85 for a manager's list and 86 for a root's. Later numbers are issued later. */
  private static Bytes list(
      Credential signer, String kind, boolean full, int sequence, String... commands) {
    String content =
        "01"
            + kind
            + "000101"
            + "30000000"
            + (full ? "ff" : "00")
            + "%02x01%02x".formatted(sequence, commands.length)
            + String.join("", commands);
    return signer.sign(
        new SigningRequest(
            Bytes.fromHex(content),
            624,
            NOW.plusSeconds(sequence),
            Optional.empty(),
            true,
            List.of()));
  }

  @Test
  void aManagerListsRootsAndARootItsAuthorities() throws Exception {
    Bytes roots =
        list(manager, "85", true, 0, addRoot(root), "8083" + URL + "0101" + "00".repeat(8));
    Bytes authorities =
        list(root, "86", true, 0, "8082" + shop.authority.certificate().encoded() + URL);
    assertThat(judge(shop.ticket, authorities, roots).trusted()).isTrue();
    assertThat(trusting(authorities, roots).warnings()).isEmpty();
    assertThat(trusting(authorities).roots()).isZero();
    assertThat(trusting(authorities).warnings()).singleElement().asString().contains("left out");
  }

  @Test
  void deltasApplyInOrderOfIssue() throws Exception {
    Bytes full = list(manager, "85", true, 4, addRoot(root));
    Bytes more = list(manager, "85", false, 5, addRoot(shop.root()));
    Bytes fewer = list(manager, "85", false, 6, delete(root), "8181" + URL);
    assertThat(trusting(more, full).roots()).isEqualTo(2);
    assertThat(trusting(fewer, more, full).roots()).isEqualTo(1);
    assertThat(trusting(fewer, more, full).warnings()).isEmpty();
    assertThat(judge(shop.ticket, shop.authority, fewer, more, full).trusted()).isFalse();
    assertThat(trusting(fewer, full).warnings())
        .singleElement()
        .asString()
        .contains("before delta 6");
  }

  @Test
  void aFullListReplacesThoseOfItsManagerAndItsForerunner() throws Exception {
    Credential successor = manager();
    Bytes old =
        list(
            manager,
            "85",
            true,
            1,
            addRoot(root),
            "808400" + successor.certificate().encoded() + URL);
    assertThat(trusting(list(manager, "85", true, 2), old).roots()).isZero();
    assertThat(trusting(list(successor, "85", true, 2), old).roots()).isZero();
    assertThat(trusting(list(manager(), "85", true, 2), old).roots()).isEqualTo(1);
  }

  @Test
  void aRootCannotMakeOtherRoots() throws Exception {
    Verifier verifier = trusting(root, list(root, "86", true, 0, addRoot(shop.root())));
    assertThat(verifier.roots()).isEqualTo(1);
    assertThat(verifier.warnings()).singleElement().asString().contains("cannot list roots");
    assertThatThrownBy(() -> trusting(root, list(root, "85", true, 0, addRoot(shop.root()))))
        .hasMessageContaining("may not sign");
  }

  @Test
  void aForgedListIsAnErrorThatNamesItsFile() {
    for (Bytes list :
        List.of(
            list(manager, "85", true, 0, addRoot(root)),
            list(root, "86", true, 0),
            revoking(root, shop.ticket))) {
      assertThatThrownBy(() -> trusting(root, flip(list, 8 * list.length() - 1)))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("file1: the list's signature");
    }
  }

  @Test
  void aTicketRevokesNothing() throws Exception {
    Verifier verifier =
        trusting(root, shop.authority, shop.ticket, revoking(shop.ticket, shop.ticket));
    assertThat(verifier.warnings()).singleElement().asString().contains("is no authority");
    assertThat(verifier.open(cam(shop.ticket, true)).verify(Optional.empty(), CAM).trusted())
        .isTrue();
  }

  @Test
  void mutatedMaterialIsRefusedOrGivesNoFurtherRoot() {
    List<Bytes> seeds =
        List.of(
            list(manager, "85", true, 0, addRoot(root)),
            revoking(root, shop.ticket),
            root.certificate().encoded());
    Random random = new Random(102_941);
    for (int i = 0; i < 600; i++) {
      try {
        assertThat(trusting(root, EnvelopeTest.mutate(seeds.get(i % seeds.size()), random)).roots())
            .isEqualTo(1);
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("file1: ");
      }
    }
  }
}

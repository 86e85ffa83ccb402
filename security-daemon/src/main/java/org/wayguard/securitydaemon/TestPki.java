package org.wayguard.securitydaemon;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.security.TrustMaterial;

/** A root, an authorization authority under it, and tickets, all with one validity period. */
final class TestPki implements TestAuthority {
  /**
   * Every role and special permission of a CAM, every cause of a DENM of release 1 or 2, and
   * beacons.
   */
  private static final List<Permission> TICKET_PERMISSIONS =
      List.of(
          new Permission(Permission.CAM, Bytes.fromHex("01fffc")),
          new Permission(Permission.DENM, Bytes.fromHex("02ffffffff")),
          Permission.of(Permission.GEONETWORKING));

  /** A root signs revocation lists, and lists of its authorities and distribution centres. */
  private static final List<Permission> ROOT_PERMISSIONS =
      List.of(
          new Permission(SignedList.CRL_ITS_AID, Bytes.fromHex("01")),
          new Permission(SignedList.CTL_ITS_AID, Bytes.fromHex("0138")));

  private final Curve curve;
  private final RandomGenerator random;
  private final Bytes validity;
  private final Credential root;
  private final Credential authority;

  TestPki(Curve curve, RandomGenerator random, Instant validFrom, int years) {
    this.curve = curve;
    this.random = random;
    this.validity = Validity.encode(validFrom, years);
    this.root = Credential.selfSigned(terms("Wayguard test root", ROOT_PERMISSIONS, 2), newKey());
    this.authority = root.issue(terms("Wayguard test authority", List.of(), 1), newKey());
  }

  Credential root() {
    return root;
  }

  Credential authority() {
    return authority;
  }

  @Override
  public TrustMaterial trust() {
    return new TrustMaterial(
        List.of(
            new TrustMaterial.Item("test root", root.certificate().encoded()),
            new TrustMaterial.Item("test authority", authority.certificate().encoded())));
  }

  @Override
  public Ticket issue() {
    return nextTicket(List.of()).toTicket();
  }

  /** A ticket with the usual permissions, and for further applications without an SSP. */
  Credential nextTicket(List<Long> furtherItsAids) {
    Map<Long, Permission> permissions = new TreeMap<>();
    furtherItsAids.forEach(itsAid -> permissions.put(itsAid, Permission.of(itsAid)));
    TICKET_PERMISSIONS.forEach(usual -> permissions.put(usual.itsAid(), usual));
    return authority.issue(terms("", permissions.values(), 0), newKey());
  }

  private synchronized SigningKey newKey() {
    return SigningKey.generate(curve, random);
  }

  /** {@code chainLength} counts the certificates below the holder, and is 0 for a ticket. */
  private Bytes terms(String name, Collection<Permission> applications, int chainLength) {
    CoerWriter out = new CoerWriter();
    out.u8(
        (applications.isEmpty() ? 0 : CertificateReader.HAS_APP_PERMISSIONS)
            | (chainLength == 0 ? 0 : CertificateReader.HAS_ISSUE_PERMISSIONS));
    if (name.isEmpty()) {
      out.choice(3);
    } else {
      out.choice(1).opaque(Bytes.of(name.getBytes(StandardCharsets.UTF_8)));
    }
    // TS 103 097 fixes cracaId and crlSeries at 0.
    out.fixed(3, 0).fixed(2, 0).octets(validity);
    if (!applications.isEmpty()) {
      out.natural(applications.size());
      applications.forEach(permission -> out.octets(AppPermission.encode(permission)));
    }
    if (chainLength > 0) {
      out.natural(1).octets(IssuePermission.encodeAll(chainLength));
    }
    return out.toBytes();
  }
}

package org.wayguard.securitydaemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/**
 * Reads one IEEE 1609.2 certificate and makes it canonical: keys compressed, and the {@code r} of
 * its signature as x-only. It does no curve arithmetic.
 */
final class CertificateReader {
  static final int HAS_SIGNATURE = 0x80;
  static final int HAS_APP_PERMISSIONS = 0x10;
  static final int HAS_ISSUE_PERMISSIONS = 0x08;
  private static final int HAS_REGION = 0x40;
  private static final int HAS_ASSURANCE_LEVEL = 0x20;
  private static final int HAS_REQUEST_PERMISSIONS = 0x04;
  private static final int HAS_ENCRYPTION_KEY = 0x01;

  /** A stretch of the input, and its canonical form. */
  private record Edit(int from, int to, Bytes canonical) {}

  private final CoerReader in;
  private final List<Edit> edits = new ArrayList<>();

  private CertificateReader(CoerReader in) {
    this.in = in;
  }

  static Certificate read(CoerReader in) throws MalformedException {
    return in.atMost(
        SignerCertificate.MAX_LENGTH,
        "certificate",
        bounded -> new CertificateReader(bounded).certificate());
  }

  /** Steps over a {@code PublicEncryptionKey}. */
  static void skipEncryptionKey(CoerReader in, String field) throws MalformedException {
    new CertificateReader(in).encryptionKey(field);
  }

  // No signature covers the octets round toBeSigned, but the id does. They are read strictly, or
  // one certificate would have many ids.
  private Certificate certificate() throws MalformedException {
    int start = in.position();
    int preamble = in.u8("certificate");
    in.expect(Certificate.VERSION, "certificate.version");
    boolean explicit = in.enumerated("certificate.type") == 0;
    if ((preamble & ~HAS_SIGNATURE) != 0 || (explicit && preamble == 0)) {
      throw in.malformed("certificate", "has a preamble that does not fit its type");
    }
    Certificate.Issuer issuer = issuer();
    Certificate.Body body = body(explicit);
    Optional<Signature> signature = preamble == 0 ? Optional.empty() : signature();
    Bytes sent = in.since(start);
    if (!edits.isEmpty()) {
      return Certificate.parse(edited(sent, start));
    }
    return new Certificate(
        sent, Certificate.hashOf(body.key()).hash(sent), issuer, body, signature);
  }

  private Certificate.Issuer issuer() throws MalformedException {
    String field = "certificate.issuer";
    return switch (in.choice(field)) {
      case 0 -> digest(HashAlgorithm.SHA_256, field);
      case 1 -> new Certificate.Issuer(true, Optional.empty(), HashAlgorithm.read(in, field));
      case 2 -> {
        in.expect(Long.BYTES, "certificate.issuer.length");
        yield digest(HashAlgorithm.SHA_384, field);
      }
      default -> {
        in.opaque(field);
        yield new Certificate.Issuer(false, Optional.empty(), Optional.empty());
      }
    };
  }

  private Certificate.Issuer digest(HashAlgorithm hash, String field) throws MalformedException {
    return new Certificate.Issuer(false, Optional.of(in.hashedId8(field)), Optional.of(hash));
  }

  private Certificate.Body body(boolean explicit) throws MalformedException {
    int start = in.position();
    int preamble = in.u8("certificate.toBeSigned");
    Bytes name = name();
    in.skip(3, "certificate.cracaId");
    in.skip(2, "certificate.crlSeries");
    Validity validity = Validity.read(in);
    Region region = (preamble & HAS_REGION) == 0 ? Region.Unbounded.EVERYWHERE : Region.read(in);
    if ((preamble & HAS_ASSURANCE_LEVEL) != 0) {
      in.skip(1, "certificate.assuranceLevel");
    }
    List<AppPermission> applications =
        (preamble & HAS_APP_PERMISSIONS) == 0
            ? List.of()
            : in.sequenceOf("certificate.appPermissions", AppPermission::read);
    List<IssuePermission> issuing =
        (preamble & HAS_ISSUE_PERMISSIONS) == 0
            ? List.of()
            : groups("certificate.certIssuePermissions");
    if ((preamble & HAS_REQUEST_PERMISSIONS) != 0) {
      groups("certificate.certRequestPermissions");
    }
    if ((preamble & HAS_ENCRYPTION_KEY) != 0) {
      encryptionKey("certificate.encryptionKey");
    }
    Optional<PublicKey> key = verificationKey();
    in.extensions(preamble, "certificate.toBeSigned");
    return new Certificate.Body(
        in.since(start),
        name,
        validity,
        region,
        applications,
        issuing,
        explicit ? key : Optional.empty());
  }

  private Bytes name() throws MalformedException {
    String field = "certificate.id";
    switch (in.choice(field)) {
      case 0 -> {
        // Linkage data: iCert and a linkage value, then perhaps a group linkage value.
        boolean hasGroup = (in.u8(field) & 0x80) != 0;
        in.skip(2 + 9 + (hasGroup ? 4 + 9 : 0), field);
      }
      case 1 -> {
        return in.opaque(field);
      }
      case 3 -> {}
      default -> in.opaque(field);
    }
    return Bytes.EMPTY;
  }

  private List<IssuePermission> groups(String field) throws MalformedException {
    return in.sequenceOf(field, each -> IssuePermission.read(each, field));
  }

  private void encryptionKey(String field) throws MalformedException {
    in.enumerated(field);
    if (in.choice(field) < 2) {
      point(field);
    } else {
      in.opaque(field);
    }
  }

  private Optional<PublicKey> verificationKey() throws MalformedException {
    String field = "certificate.verifyKeyIndicator";
    switch (in.choice(field)) {
      case 0 -> {
        int start = in.position();
        Optional<PublicKey> key = PublicKey.read(in, field);
        if (key.isPresent() && key.get().point().sentUncompressed()) {
          edits.add(new Edit(start, in.position(), key.get().encode()));
        }
        return key;
      }
      case 1 -> point(field);
      default -> in.opaque(field);
    }
    return Optional.empty();
  }

  private void point(String field) throws MalformedException {
    int start = in.position();
    CurvePoint point = CurvePoint.read(in, Curve.NIST_P256.size(), field);
    if (point.sentUncompressed()) {
      edits.add(new Edit(start, in.position(), point.encode()));
    }
  }

  private Optional<Signature> signature() throws MalformedException {
    String field = "certificate.signature";
    int start = in.position();
    Optional<Signature> signature = Signature.read(in, field);
    if (signature.isPresent() && !signature.get().isCanonical(in.position() - start)) {
      if (signature.get().r().x().length() == 0) {
        throw in.malformed(field, "has no r");
      }
      edits.add(new Edit(start, in.position(), signature.get().encode()));
    }
    return signature;
  }

  private Bytes edited(Bytes sent, int start) {
    CoerWriter out = new CoerWriter();
    int copied = 0;
    for (Edit edit : edits) {
      out.octets(sent.slice(copied, edit.from() - start)).octets(edit.canonical());
      copied = edit.to() - start;
    }
    return out.octets(sent.slice(copied)).toBytes();
  }
}

package org.wayguard.securitydaemon;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.crypto.params.ECNamedDomainParameters;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** The curves of ETSI TS 103 097, with their alternative in a key's and a signature's CHOICE. */
enum Curve {
  NIST_P256(0, "nistP256", "1.2.840.10045.3.1.7", 32),
  BRAINPOOL_P256(1, "brainpoolP256r1", "1.3.36.3.3.2.8.1.1.7", 32),
  BRAINPOOL_P384(2, "brainpoolP384r1", "1.3.36.3.3.2.8.1.1.11", 48),
  NIST_P384(3, "nistP384", "1.3.132.0.34", 48);

  /** The alternatives from this one on follow the extension marker. */
  private static final int FIRST_EXTENSION = 2;

  private static final List<Curve> BY_ALTERNATIVE = List.of(values());

  /** One object for each curve, since BouncyCastle keeps its tables for the generator in it. */
  private static final Map<Curve, ECNamedDomainParameters> DOMAINS = new ConcurrentHashMap<>();

  /** Reads what a CHOICE holds for one curve. */
  interface Alternative<T> {
    T read(CoerReader in, Curve curve) throws MalformedException;
  }

  private final int alternative;
  private final String label;
  private final String oid;
  private final int size;

  Curve(int alternative, String label, String oid, int size) {
    this.alternative = alternative;
    this.label = label;
    this.oid = oid;
    this.size = size;
  }

  /** Reads a CHOICE by curve. One of a later edition is stepped over, and gives nothing. */
  static <T> Optional<T> readChoice(CoerReader in, String field, Alternative<T> content)
      throws MalformedException {
    int index = in.choice(field);
    CoerReader body = index < FIRST_EXTENSION ? in : in.open(field);
    return index < BY_ALTERNATIVE.size()
        ? Optional.of(content.read(body, BY_ALTERNATIVE.get(index)))
        : Optional.empty();
  }

  /** This curve's alternative of a CHOICE. */
  Bytes encodeChoice(Bytes content) {
    CoerWriter out = new CoerWriter().choice(alternative);
    return (alternative < FIRST_EXTENSION ? out.octets(content) : out.opaque(content)).toBytes();
  }

  /** The length of {@link #encodeChoice} for content below 128 octets. */
  int choiceLength(int contentLength) {
    return contentLength + (alternative < FIRST_EXTENSION ? 1 : 2);
  }

  /** Octets in a coordinate or a scalar. */
  int size() {
    return size;
  }

  HashAlgorithm hash() {
    return size == 32 ? HashAlgorithm.SHA_256 : HashAlgorithm.SHA_384;
  }

  ASN1ObjectIdentifier oid() {
    return new ASN1ObjectIdentifier(oid);
  }

  ECNamedDomainParameters domain() {
    return DOMAINS.computeIfAbsent(this, curve -> ECNamedDomainParameters.lookup(curve.oid()));
  }

  @Override
  public String toString() {
    return label;
  }
}

package org.wayguard.securitydaemon;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Date;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.ExtensionsGenerator;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x509.V3TBSCertificateGenerator;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.Pem;

/**
 * A key with a self-signed X.509 certificate, for standard jar signing. It is on P-256 whatever the
 * PKI's curve, since the JDK verifies no brainpool signature.
 */
record BundleSigner(SigningKey key, Bytes certificate) {
  static BundleSigner generate(RandomGenerator random, Validity validity) throws IOException {
    Curve curve = Curve.NIST_P256;
    SigningKey key = SigningKey.generate(curve, random);
    AlgorithmIdentifier algorithm = new AlgorithmIdentifier(X9ObjectIdentifiers.ecdsa_with_SHA256);
    long serial = random.nextLong(1, Long.MAX_VALUE);
    X500Name name = new X500Name("CN=Wayguard test bundle signer " + Long.toHexString(serial));

    ExtensionsGenerator extensions = new ExtensionsGenerator();
    extensions.addExtension(Extension.basicConstraints, true, new BasicConstraints(false));
    extensions.addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature));
    extensions.addExtension(
        Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_codeSigning));

    V3TBSCertificateGenerator draft = new V3TBSCertificateGenerator();
    draft.setSerialNumber(new ASN1Integer(BigInteger.valueOf(serial)));
    draft.setSignature(algorithm);
    draft.setIssuer(name);
    draft.setSubject(name);
    draft.setStartDate(new Time(Date.from(validity.from()), Locale.ROOT));
    draft.setEndDate(new Time(Date.from(validity.until()), Locale.ROOT));
    draft.setSubjectPublicKeyInfo(
        new SubjectPublicKeyInfo(
            new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, curve.oid()),
            key.publicPoint().getEncoded(false)));
    draft.setExtensions(extensions.generate());
    TBSCertificate body = draft.generateTBSCertificate();

    Signature signature =
        key.sign(curve.hash().hash(Bytes.of(body.getEncoded(ASN1Encoding.DER))).toArray());
    byte[] value =
        StandardDSAEncoding.INSTANCE.encode(
            curve.domain().getN(), signature.rValue(), signature.sValue());
    ASN1Encodable[] parts = {body, algorithm, new DERBitString(value)};
    return new BundleSigner(key, Bytes.of(new DERSequence(parts).getEncoded(ASN1Encoding.DER)));
  }

  /** Whether a file's content is an X.509 certificate, in PEM or DER. */
  static boolean isCertificate(Bytes content) {
    Bytes der =
        Pem.read(content).stream()
            .filter(block -> block.label().equals("CERTIFICATE"))
            .flatMap(block -> block.der().stream())
            .findFirst()
            .orElse(content);
    try {
      CertificateFactory.getInstance("X.509")
          .generateCertificate(new ByteArrayInputStream(der.toArray()));
      return true;
    } catch (CertificateException | StackOverflowError e) {
      // The JDK follows nested lengths to any depth.
      return false;
    }
  }
}

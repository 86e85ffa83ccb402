package org.wayguard.mqtt;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.Pem;
import org.wayguard.tables.SettingFile;

/** The certificates and keys in the PEM files that the settings name. */
final class Credentials {
  /** Characters; a system's whole bundle of authorities has a twentieth. */
  private static final int MAX_LENGTH = 4 << 20;

  private Credentials() {}

  /** At least one, in the file's order. */
  static List<Certificate> certificates(SettingFile file) throws BadInputException {
    List<Certificate> found = new ArrayList<>();
    for (Pem.Block block : blocks(file, "CERTIFICATE")) {
      try {
        found.add(
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(content(block, file))));
      } catch (CertificateException | StackOverflowError e) {
        // The JDK follows nested lengths to any depth.
        throw file.fault("certificate " + (found.size() + 1) + " is damaged");
      }
    }
    return found;
  }

  /** The key that goes with a certificate's: PKCS #8, or the older RSA and EC forms. */
  static PrivateKey key(SettingFile file, PublicKey certified) throws BadInputException {
    Pem.Block block = blocks(file, "PRIVATE KEY").get(0);
    if (block.encrypted()) {
      throw file.fault("the key is encrypted; 'openssl pkey -in OLD -out NEW' decrypts it");
    }
    try {
      byte[] pkcs8 = content(block, file);
      if (!block.label().equals("PRIVATE KEY")) {
        var algorithm = SubjectPublicKeyInfo.getInstance(certified.getEncoded()).getAlgorithm();
        pkcs8 = new PrivateKeyInfo(algorithm, ASN1Primitive.fromByteArray(pkcs8)).getEncoded();
      }
      return KeyFactory.getInstance(certified.getAlgorithm())
          .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
    } catch (IOException | GeneralSecurityException e) {
      throw file.fault(
          "it holds no " + certified.getAlgorithm() + " key, which the certificate needs");
    }
  }

  private static byte[] content(Pem.Block block, SettingFile file) throws BadInputException {
    return block
        .der()
        .orElseThrow(() -> file.fault("a PEM block is damaged or cut short"))
        .toArray();
  }

  private static List<Pem.Block> blocks(SettingFile file, String label) throws BadInputException {
    List<Pem.Block> blocks =
        Pem.read(file.text(MAX_LENGTH)).stream()
            .filter(block -> block.label().endsWith(label))
            .toList();
    if (blocks.isEmpty()) {
      throw file.fault("it has no block that starts with -----BEGIN " + label + "-----");
    }
    return blocks;
  }
}

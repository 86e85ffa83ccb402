package org.wayguard.mqtt;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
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
import java.util.stream.Collectors;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.util.encoders.DecoderException;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemReader;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.SettingFile;

/** Certificates and keys as OpenSSL writes them (RFC 7468). */
final class Pem {
  /** Characters; a system's whole bundle of authorities has a twentieth. */
  private static final int MAX_LENGTH = 4 << 20;

  private Pem() {}

  /** At least one, in the file's order. */
  static List<Certificate> certificates(SettingFile file) throws BadInputException {
    List<Certificate> found = new ArrayList<>();
    for (PemObject block : blocks(file, "CERTIFICATE")) {
      try {
        found.add(
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(block.getContent())));
      } catch (CertificateException e) {
        throw file.fault("certificate " + (found.size() + 1) + " is damaged");
      }
    }
    return found;
  }

  /** The key that goes with a certificate's: PKCS #8, or the older RSA and EC forms. */
  static PrivateKey key(SettingFile file, PublicKey certified) throws BadInputException {
    PemObject block = blocks(file, "PRIVATE KEY").get(0);
    if (block.getType().startsWith("ENCRYPTED") || !block.getHeaders().isEmpty()) {
      throw file.fault("the key is encrypted; 'openssl pkey -in OLD -out NEW' decrypts it");
    }
    try {
      byte[] pkcs8 = block.getContent();
      if (!block.getType().equals("PRIVATE KEY")) {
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

  private static List<PemObject> blocks(SettingFile file, String label) throws BadInputException {
    String text =
        file.text(MAX_LENGTH).lines().map(String::strip).collect(Collectors.joining("\n"));
    List<PemObject> blocks = new ArrayList<>();
    try (PemReader reader = new PemReader(new StringReader(text))) {
      for (PemObject block = reader.readPemObject();
          block != null;
          block = reader.readPemObject()) {
        if (block.getType().endsWith(label)) {
          blocks.add(block);
        }
      }
    } catch (IOException | DecoderException e) {
      throw file.fault("a PEM block is damaged or cut short");
    }
    if (blocks.isEmpty()) {
      throw file.fault("it has no block that starts with -----BEGIN " + label + "-----");
    }
    return blocks;
  }
}

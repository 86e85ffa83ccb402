package org.wayguard.deployer;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bouncycastle.asn1.ASN1EncodableVector;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.ContentInfo;
import org.bouncycastle.asn1.pkcs.IssuerAndSerialNumber;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.SignedData;
import org.bouncycastle.asn1.pkcs.SignerInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.Certificate;

/**
 * Writes a signed jar, as the JAR File Specification describes it. The JDK's own signer is in the
 * module jdk.jartool, which a JRE lacks.
 */
final class JarSeal {
  private static final String NAME = "META-INF/WAYGUARD.";
  private static final String DIGEST = "SHA-256-Digest";

  private JarSeal() {}

  /** A signature of the kind that a jar gets from a key of this algorithm. */
  static Signature signatureFor(PrivateKey key) throws GeneralSecurityException {
    return Signature.getInstance(
        "SHA256with" + (key.getAlgorithm().equals("EC") ? "ECDSA" : key.getAlgorithm()));
  }

  /** The jar with this signature in place of any earlier one, which a change may have broken. */
  static byte[] signed(JarFile jar, PrivateKey key, List<X509Certificate> chain)
      throws IOException, GeneralSecurityException {
    List<JarEntry> content =
        jar.stream()
            .filter(
                one ->
                    !JarSignature.isSignaturePart(one)
                        && !one.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME))
            .toList();
    Manifest manifest =
        withoutDigests(Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new));
    for (JarEntry entry : content) {
      if (!entry.isDirectory()) {
        manifest
            .getEntries()
            .computeIfAbsent(entry.getName(), name -> new Attributes())
            .putValue(DIGEST, digest(jar.getInputStream(entry)));
      }
    }
    byte[] signatureFile = bytesOf(signatureFile(manifest));

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
      manifest.write(out);
      out.putNextEntry(new ZipEntry(NAME + "SF"));
      out.write(signatureFile);
      out.putNextEntry(new ZipEntry(NAME + key.getAlgorithm()));
      out.write(signatureBlock(signatureFile, key, chain));
      for (JarEntry entry : content) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTime(entry.getTime());
        out.putNextEntry(copy);
        jar.getInputStream(entry).transferTo(out);
      }
    }
    return bytes.toByteArray();
  }

  private static Manifest withoutDigests(Manifest manifest) {
    // Without this header, Java writes none of the others.
    manifest.getMainAttributes().putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
    for (Attributes section : manifest.getEntries().values()) {
      section
          .keySet()
          .removeIf(name -> name.toString().toLowerCase(Locale.ROOT).endsWith("-digest"));
    }
    manifest.getEntries().values().removeIf(Attributes::isEmpty);
    return manifest;
  }

  /** The digests of the whole manifest, of its main section, and of each other section. */
  private static Manifest signatureFile(Manifest manifest)
      throws IOException, GeneralSecurityException {
    Manifest main = new Manifest();
    main.getMainAttributes().putAll(manifest.getMainAttributes());
    byte[] mainSection = bytesOf(main);

    Manifest file = new Manifest();
    file.getMainAttributes().put(Attributes.Name.SIGNATURE_VERSION, "1.0");
    file.getMainAttributes()
        .putValue(DIGEST + "-Manifest", digest(new ByteArrayInputStream(bytesOf(manifest))));
    file.getMainAttributes()
        .putValue(
            DIGEST + "-Manifest-Main-Attributes", digest(new ByteArrayInputStream(mainSection)));
    for (Map.Entry<String, Attributes> section : manifest.getEntries().entrySet()) {
      Manifest one = new Manifest(main);
      one.getEntries().put(section.getKey(), section.getValue());
      InputStream text = new ByteArrayInputStream(bytesOf(one));
      text.skipNBytes(mainSection.length);
      file.getEntries()
          .computeIfAbsent(section.getKey(), name -> new Attributes())
          .putValue(DIGEST, digest(text));
    }
    return file;
  }

  /** A detached signature by RFC 2315, section 9. */
  private static byte[] signatureBlock(byte[] content, PrivateKey key, List<X509Certificate> chain)
      throws IOException, GeneralSecurityException {
    Signature signature = signatureFor(key);
    signature.initSign(key);
    signature.update(content);
    ASN1EncodableVector certificates = new ASN1EncodableVector();
    for (X509Certificate certificate : chain) {
      certificates.add(Certificate.getInstance(certificate.getEncoded()));
    }
    Certificate own = Certificate.getInstance(certificates.get(0));
    ASN1Integer version = new ASN1Integer(1);
    AlgorithmIdentifier sha256 = new AlgorithmIdentifier(NISTObjectIdentifiers.id_sha256);
    SignerInfo signer =
        new SignerInfo(
            version,
            new IssuerAndSerialNumber(own.getIssuer(), own.getSerialNumber().getValue()),
            sha256,
            null,
            new AlgorithmIdentifier(own.getSubjectPublicKeyInfo().getAlgorithm().getAlgorithm()),
            new DEROctetString(signature.sign()),
            null);
    SignedData data =
        new SignedData(
            version,
            new DERSet(sha256),
            new ContentInfo(PKCSObjectIdentifiers.data, null),
            new DERSet(certificates),
            null,
            new DERSet(signer));
    return new ContentInfo(PKCSObjectIdentifiers.signedData, data).getEncoded(ASN1Encoding.DER);
  }

  private static byte[] bytesOf(Manifest manifest) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    return bytes.toByteArray();
  }

  private static String digest(InputStream content) throws IOException, GeneralSecurityException {
    MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
    try (InputStream in = new DigestInputStream(content, sha256)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return Base64.getEncoder().encodeToString(sha256.digest());
  }
}

package org.wayguard.deployer;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.CertPath;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import jdk.security.jarsigner.JarSigner;
import jdk.security.jarsigner.JarSignerException;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.DurableFile;

/** The bundle signer of a PKI's folder. */
final class SigningKey {
  private final PrivateKey key;
  private final CertPath chain;
  private final X509Certificate certificate;

  private SigningKey(PrivateKey key, CertPath chain, X509Certificate certificate) {
    this.key = key;
    this.chain = chain;
    this.certificate = certificate;
  }

  static SigningKey read(Path pki) throws BadInputException, IOException {
    Path certificateFile = pki.resolve("bundle-signer.pem");
    Path keyFile = pki.resolve("bundle-signer.key");
    for (Path file : List.of(certificateFile, keyFile)) {
      if (!Files.isRegularFile(file)) {
        throw new BadInputException(
            file + ": no such file; 'wayguard pki init' makes a bundle signer");
      }
    }
    List<X509Certificate> chain = TrustedSigners.certificatesIn(certificateFile);
    if (chain.isEmpty()) {
      throw new BadInputException(certificateFile + ": is no X.509 certificate");
    }
    String algorithm = chain.get(0).getPublicKey().getAlgorithm();
    try {
      PrivateKey key =
          KeyFactory.getInstance(algorithm)
              .generatePrivate(new PKCS8EncodedKeySpec(Pem.read(keyFile, "PRIVATE KEY").get(0)));
      if (!belongTogether(key, chain.get(0))) {
        throw new BadInputException(keyFile + ": does not belong to " + certificateFile);
      }
      return new SigningKey(
          key, CertificateFactory.getInstance("X.509").generateCertPath(chain), chain.get(0));
    } catch (GeneralSecurityException e) {
      throw new BadInputException(keyFile + ": is no unencrypted PKCS #8 key for " + algorithm, e);
    }
  }

  /**
   * Signs a jar in place, and gives the signer's name. The jar is replaced in one step, and only by
   * one that a station which trusts this signer would accept at the time {@code now}.
   */
  String sign(Path jar, Instant now) throws BadInputException, IOException {
    Path draft = Files.createTempFile("wayguard-sign", ".jar");
    try {
      Files.write(draft, BundleJar.bytesOf(jar));
      BundleJar.requireSound(draft);
      byte[] signed = signed(Files.write(draft, withoutSignatures(draft)));
      String signer =
          JarSignature.verify(
              Files.write(draft, signed), new TrustedSigners(Set.of(certificate), now));
      Path target = jar.toRealPath();
      var permissions = Files.getPosixFilePermissions(target);
      DurableFile.replace(target, signed);
      Files.setPosixFilePermissions(target, permissions);
      return signer;
    } catch (BadInputException e) {
      throw new BadInputException(jar + ": cannot be signed: " + e.getMessage(), e);
    } finally {
      Files.delete(draft);
    }
  }

  /** An earlier signature would break if it used another digest, or if the jar has been changed. */
  private static byte[] withoutSignatures(Path file) throws BadInputException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarFile jar = new JarFile(file.toFile(), false);
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (JarEntry entry :
          jar.stream().filter(one -> !JarSignature.isSignaturePart(one)).toList()) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTime(entry.getTime());
        out.putNextEntry(copy);
        if (entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
          withoutDigests(requireNonNull(jar.getManifest())).write(out);
        } else {
          jar.getInputStream(entry).transferTo(out);
        }
      }
    } catch (IOException e) {
      throw new BadInputException("it is damaged: " + e.getMessage(), e);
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

  private byte[] signed(Path jar) throws BadInputException, IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      new JarSigner.Builder(key, chain).signerName("WAYGUARD").build().sign(zip, out);
      return out.toByteArray();
    } catch (JarSignerException e) {
      throw new BadInputException(
          String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()), e);
    }
  }

  private static boolean belongTogether(PrivateKey key, X509Certificate certificate)
      throws GeneralSecurityException {
    Signature algorithm =
        Signature.getInstance(JarSigner.Builder.getDefaultSignatureAlgorithm(key));
    algorithm.initSign(key);
    byte[] proof = algorithm.sign();
    algorithm.initVerify(certificate.getPublicKey());
    try {
      return algorithm.verify(proof);
    } catch (SignatureException ofAnotherSize) {
      return false;
    }
  }
}

package org.wayguard.deployer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.DurableFile;

/** The bundle signer of a PKI's folder. */
final class SigningKey {
  private final PrivateKey key;
  private final List<X509Certificate> chain;

  private SigningKey(PrivateKey key, List<X509Certificate> chain) {
    this.key = key;
    this.chain = chain;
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
    if (!Set.of("EC", "RSA").contains(algorithm)) {
      throw new BadInputException(
          certificateFile + ": its key is " + algorithm + ", and must be EC or RSA");
    }
    try {
      PrivateKey key =
          KeyFactory.getInstance(algorithm)
              .generatePrivate(
                  new PKCS8EncodedKeySpec(
                      TrustedSigners.objectsIn(keyFile, "PRIVATE KEY").get(0).toArray()));
      if (!belongTogether(key, chain.get(0))) {
        throw new BadInputException(keyFile + ": does not belong to " + certificateFile);
      }
      return new SigningKey(key, chain);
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
      byte[] signed = signed(draft);
      String signer =
          JarSignature.verify(
              Files.write(draft, signed), new TrustedSigners(Set.of(chain.get(0)), now));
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

  private byte[] signed(Path file) throws BadInputException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      return JarSeal.signed(jar, key, chain);
    } catch (IOException e) {
      throw new BadInputException("it is damaged: " + e.getMessage(), e);
    } catch (GeneralSecurityException e) {
      throw new BadInputException("the key does not sign: " + e.getMessage(), e);
    }
  }

  private static boolean belongTogether(PrivateKey key, X509Certificate certificate)
      throws GeneralSecurityException {
    Signature algorithm = JarSeal.signatureFor(key);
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

package org.wayguard.deployer;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;

/**
 * Holds a jar to its signature. The JDK checks the digests of what is there and signed; this also
 * asks that nothing is missing, doubled or left unsigned, and that one trusted signer covers it
 * all.
 */
final class JarSignature {
  private static final Pattern SIGNATURE_FILE = Pattern.compile("(?i)(META-INF/[^/]+)\\.SF");
  private static final Pattern SIGNATURE_BLOCK =
      Pattern.compile("(?i)(META-INF/[^/]+)\\.(RSA|DSA|EC)");

  private final JarFile jar;
  private final List<JarEntry> entries;

  private JarSignature(JarFile jar) {
    this.jar = jar;
    entries = jar.stream().toList();
  }

  /**
   * Checks a jar that {@link BundleJar#requireSound} has passed, and gives its signer's name.
   *
   * @throws BadInputException with the reason alone, without the file's name
   */
  static String verify(Path file, TrustedSigners trusted) throws BadInputException {
    try (JarFile jar = new JarFile(file.toFile(), true)) {
      return TrustedSigners.nameOf(new JarSignature(jar).signer(trusted));
    } catch (SecurityException e) {
      boolean manifest =
          String.valueOf(e.getMessage()).matches("(?is).*(signature file|manifest).*");
      throw new BadInputException(
          (manifest ? "its manifest was changed" : "it was altered")
              + " after signing: "
              + e.getMessage(),
          e);
    } catch (IOException | CertificateException | IllegalArgumentException e) {
      throw new BadInputException("it is damaged: " + e.getMessage(), e);
    }
  }

  private X509Certificate signer(TrustedSigners trusted)
      throws BadInputException, IOException, CertificateException {
    Manifest manifest = jar.getManifest();
    if (manifest == null || named(SIGNATURE_FILE).isEmpty()) {
      throw new BadInputException("it is not signed; sign it with 'wayguard bundle sign'");
    }
    Map<String, List<X509Certificate>> signersByEntry = new LinkedHashMap<>();
    for (JarEntry entry : entries) {
      if (!isSignaturePart(entry) && !(entry.isDirectory() && entry.getSize() == 0)) {
        signersByEntry.put(entry.getName(), signersOf(entry));
      }
    }
    List<X509Certificate> signers = signersByEntry.getOrDefault(JarFile.MANIFEST_NAME, List.of());
    if (signers.isEmpty()) {
      throw new BadInputException(
          "its signature is damaged, or uses an algorithm that Java no longer accepts");
    }
    requirePairs(signers.size());
    requireNothingRemoved(manifest);

    Optional<String> objection = Optional.empty();
    for (X509Certificate signer : signers) {
      Optional<String> own = trusted.objection(signer).or(() -> gap(signer, signersByEntry));
      if (own.isEmpty()) {
        requireWholeManifest(signer, manifest);
        return signer;
      } else if (objection.isEmpty() || trusted.knows(signer)) {
        objection = own;
      }
    }
    throw new BadInputException(objection.orElseThrow());
  }

  /** The JDK names an entry's signers once it has been read to its end. */
  private List<X509Certificate> signersOf(JarEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    CodeSigner[] signers = entry.getCodeSigners();
    return signers == null
        ? List.of()
        : Stream.of(signers)
            .map(one -> (X509Certificate) one.getSignerCertPath().getCertificates().get(0))
            .toList();
  }

  private static Optional<String> gap(
      X509Certificate signer, Map<String, List<X509Certificate>> signersByEntry) {
    return signersByEntry.entrySet().stream()
        .filter(entry -> !entry.getValue().contains(signer))
        .findFirst()
        .map(
            entry ->
                "it is only partly signed: "
                    + entry.getKey()
                    + (entry.getValue().isEmpty()
                        ? " was added after signing"
                        : " has another signer than the rest"));
  }

  /** Signatures are not signed themselves, so nothing else may pass for one. */
  private void requirePairs(int signers) throws BadInputException {
    if (named(SIGNATURE_FILE).size() != signers || named(SIGNATURE_BLOCK).size() != signers) {
      throw new BadInputException(
          "a file was added to META-INF that is named like a signature and is no valid one");
    }
  }

  private void requireNothingRemoved(Manifest manifest) throws BadInputException {
    for (Map.Entry<String, Attributes> section : manifest.getEntries().entrySet()) {
      if (has(section.getValue(), "-digest") && jar.getEntry(section.getKey()) == null) {
        throw new BadInputException(section.getKey() + " was removed after signing");
      }
    }
  }

  /** The JDK lets sections be appended to a signed manifest, and its headers go unsigned. */
  private void requireWholeManifest(X509Certificate signer, Manifest manifest)
      throws BadInputException, IOException, CertificateException {
    for (JarEntry block : named(SIGNATURE_BLOCK)) {
      try (InputStream in = jar.getInputStream(block)) {
        if (CertificateFactory.getInstance("X.509").generateCertificates(in).contains(signer)) {
          Manifest signed = signatureFileOf(block);
          if (!has(signed.getMainAttributes(), "-digest-manifest-main-attributes")) {
            throw new BadInputException(
                "it is only partly signed: the signature leaves out the manifest's headers");
          } else if (!signed.getEntries().keySet().containsAll(manifest.getEntries().keySet())) {
            throw new BadInputException(
                "its manifest was changed after signing: a section was added");
          }
        }
      }
    }
  }

  private Manifest signatureFileOf(JarEntry block) throws IOException {
    String name = SIGNATURE_BLOCK.matcher(block.getName()).replaceFirst("$1.SF");
    JarEntry file =
        entries.stream()
            .filter(entry -> entry.getName().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new IOException(name + " is missing"));
    try (InputStream in = jar.getInputStream(file)) {
      return new Manifest(in);
    }
  }

  private List<JarEntry> named(Pattern pattern) {
    return entries.stream().filter(entry -> pattern.matcher(entry.getName()).matches()).toList();
  }

  static boolean isSignaturePart(JarEntry entry) {
    return SIGNATURE_FILE.matcher(entry.getName()).matches()
        || SIGNATURE_BLOCK.matcher(entry.getName()).matches();
  }

  private static boolean has(Attributes attributes, String ending) {
    return attributes.keySet().stream()
        .anyMatch(key -> key.toString().toLowerCase(Locale.ROOT).endsWith(ending));
  }
}

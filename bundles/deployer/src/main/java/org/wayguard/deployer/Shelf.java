package org.wayguard.deployer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.wayguard.api.data.BadInputException;

/**
 * Where bundles are taken from: the ledger's jars, checked anew each time, and the distribution's.
 */
final class Shelf {
  private static final System.Logger LOG = System.getLogger(Shelf.class.getName());

  private final Ledger ledger;
  private final Installer installer;
  private final Supplier<TrustedSigners> trust;
  private final Map<String, BundleJar> distribution = new HashMap<>();

  /**
   * Copies the distribution's swappable jars into {@code scratch} first: a build or an upgrade may
   * replace them, and a rollback must bring back the code that ran.
   */
  Shelf(Ledger ledger, Installer installer, Supplier<TrustedSigners> trust, Path scratch) {
    this.ledger = ledger;
    this.installer = installer;
    this.trust = trust;
    for (Bundle bundle : installer.bundles()) {
      if (!installer.isFixed(bundle)) {
        String name = bundle.getSymbolicName();
        Path copy = scratch.resolve(name + ".jar");
        distribution.put(name, new BundleJar(copy, name, bundle.getVersion(), Optional.empty()));
        try {
          Files.copy(
              Path.of(URI.create(bundle.getLocation().replaceFirst("^reference:", ""))),
              copy,
              StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException | RuntimeException e) {
          LOG.log(Level.WARNING, "no copy of " + name + " can be kept for a rollback: " + e);
        }
      }
    }
  }

  /** A stored jar that has passed every check just now. */
  record Checked(BundleJar jar, String digest, String signer) {
    Release onProbation() {
      return new Release(jar.name(), jar.version(), digest, true);
    }
  }

  /** Absent for a bundle that was added. */
  Optional<Version> distributed(String name) {
    return Optional.ofNullable(distribution.get(name)).map(BundleJar::version);
  }

  /** Copies a user's jar into the home, where it cannot change any more, and checks the copy. */
  Checked admit(Path file) throws BadInputException, IOException {
    return check(ledger.store(BundleJar.bytesOf(file)));
  }

  Checked check(String digest) throws BadInputException {
    Path file = ledger.jar(digest);
    if (!Files.exists(file)) {
      throw new BadInputException("its stored jar is missing");
    } else if (!Ledger.digestOf(BundleJar.bytesOf(file)).equals(digest)) {
      throw new BadInputException("its stored jar has changed");
    }
    BundleJar.requireSound(file);
    String signer = JarSignature.verify(file, trust.get());
    BundleJar jar = BundleJar.read(file);
    installer.requireSwappable(jar);
    return new Checked(jar, digest, signer);
  }

  Bundle standBy(Checked checked) throws BadInputException {
    return installer.standBy(checked.jar(), checked.digest());
  }

  Bundle standBy(Release release) throws BadInputException {
    return standBy(check(release.digest()));
  }

  Bundle standByDistributed(String name) throws BadInputException {
    return installer.standBy(requireNonNull(distribution.get(name)), Installer.DISTRIBUTION);
  }
}

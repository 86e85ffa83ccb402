package org.wayguard.deployer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.swap.Candidates;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;

/** Puts jars into the shadow of replays. No station depends on them, so any version will do. */
@Component(configurationPid = DeployerSettings.PID)
public final class ReplayCandidates implements Candidates {
  private final Path scratch;
  private final Switchboard switchboard;
  private final Clock clock;
  private final Installer installer;
  private volatile DeployerSettings terms;

  @Activate
  public ReplayCandidates(
      BundleContext context,
      DeployerSettings terms,
      @Reference Switchboard switchboard,
      @Reference Settings settings,
      @Reference ServiceComponentRuntime components,
      @Reference Clock clock) {
    this.terms = terms;
    this.switchboard = switchboard;
    this.clock = clock;
    scratch = context.getDataFile("").toPath();
    installer =
        new Installer(context, switchboard, settings, components, () -> this.terms.startTimeout());
  }

  @Modified
  void modified(DeployerSettings next) {
    terms = next;
  }

  @Override
  public Candidate shadow(Path jar, List<Path> trust, boolean allowUnsigned)
      throws BadInputException {
    try {
      byte[] content = BundleJar.bytesOf(jar);
      Path copy = Files.write(Files.createTempFile(scratch, "candidate", ".jar"), content);
      try {
        BundleJar.requireSound(copy);
        if (!allowUnsigned) {
          JarSignature.verify(copy, TrustedSigners.read(trust, clock.now()));
        }
        return shadow(BundleJar.read(copy), Ledger.digestOf(content));
      } finally {
        Files.delete(copy);
      }
    } catch (BadInputException e) {
      throw new BadInputException(jar + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Candidate shadow(BundleJar jar, String digest) throws BadInputException {
    installer.requireSwappable(jar);
    Bundle bundle = installer.standBy(jar, digest);
    try {
      switchboard.shadow(bundle.getBundleId());
    } catch (BadInputException e) {
      installer.reject(bundle);
      throw e;
    }
    return new Candidate() {
      @Override
      public String name() {
        return jar.toString();
      }

      @Override
      public void promote() throws BadInputException {
        // Without probation: results that were partly another version's would mislead.
        switchboard.decide(
            bundle.getBundleId(), new Switchboard.Probation(terms.startTimeout(), what -> {}));
        switchboard.confirm(bundle.getBundleId());
      }

      @Override
      public ShadowReport report() {
        return switchboard
            .report(bundle.getBundleId())
            .orElseThrow(() -> new IllegalStateException(jar + " has withdrawn its services"));
      }
    };
  }
}

package org.wayguard.securitydaemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.TestAuthority;

/** A swap must not leave the old daemon's classes behind in the JDK or in BouncyCastle. */
class UnloadingTest {
  @Test
  void theClassLoaderOfAUsedDaemonIsCollected() throws Exception {
    WeakReference<ClassLoader> loader = useInOwnLoader();
    for (int i = 0; i < 10 && !loader.refersTo(null); i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> useInOwnLoader() throws Exception {
    ClassLoader libraries =
        new ClassLoader(UnloadingTest.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(UnloadingTest.class.getPackageName())) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    URL[] classes = {Ieee1609Daemon.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader = new URLClassLoader(classes, libraries)) {
      SecurityDaemon daemon =
          loader
              .loadClass(Ieee1609Daemon.class.getName())
              .asSubclass(SecurityDaemon.class)
              .getConstructor()
              .newInstance();
      assertThat(daemon.getClass().getClassLoader()).isSameAs(loader);
      TestAuthority authority = daemon.testAuthority(1, Workshop.START);
      SigningRequest request =
          new SigningRequest(Workshop.PAYLOAD, 36, Workshop.NOW, Optional.empty(), true, List.of());
      Envelope envelope =
          daemon.verifier(authority.trust()).open(daemon.sign(authority.issue(), request));
      assertThat(envelope.verify(Optional.empty(), Workshop.CAM).trusted()).isTrue();
      return new WeakReference<>(loader);
    }
  }
}

package org.wayguard.corretto;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import java.security.Provider;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Offers the Amazon Corretto Crypto Provider through JDK types alone. It is not registered with the
 * JDK, so nothing but the security daemon uses it.
 */
@Component(
    service = Supplier.class,
    immediate = true,
    configurationPid = "corretto",
    property = "wayguard.supplies=java.security.Provider")
@Designate(ocd = Corretto.Config.class)
public final class Corretto implements Supplier<Optional<Provider>> {
  @ObjectClassDefinition(name = "Corretto")
  @interface Config {
    // The results are the same either way, and the native code is the faster.
    @AttributeDefinition(
        description = "Whether NIST P-256 signatures are checked in native code, where it loads.")
    boolean enabled() default true;
  }

  /** Several times the usual load, and well within the time budget of the call that waits. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final LazyProvider provider = new LazyProvider(Library::load, PATIENCE);
  private volatile boolean enabled;

  @Activate
  @Modified
  void configure(Config config) {
    enabled = config.enabled();
  }

  @Override
  public Optional<Provider> get() {
    return enabled ? provider.get() : Optional.empty();
  }

  /** A class of its own, so that none of Corretto's is loaded before it is needed. */
  private static final class Library {
    static Provider load() {
      // Felix then unpacks the library that fits the processor.
      System.setProperty("com.amazon.corretto.crypto.provider.useExternalLib", "true");
      AmazonCorrettoCryptoProvider.INSTANCE.assertHealthy();
      return AmazonCorrettoCryptoProvider.INSTANCE;
    }
  }
}

package org.wayguard.deployer;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.Bundle;

/**
 * Felix 7 counts a bundle's uses of a service until the service goes, even at zero and after the
 * bundle has gone. Each component uses Configuration Admin, so each swap would leave its bundle
 * behind, with the directory of its jar. No API ends that, so this reaches into the registry.
 */
final class ServiceUsages {
  private static final System.Logger LOG = System.getLogger(ServiceUsages.class.getName());
  private static final AtomicBoolean WARNED = new AtomicBoolean();

  private ServiceUsages() {}

  /** Only for a bundle that has been uninstalled, whose services the framework has released. */
  static void forget(Bundle uninstalled, Bundle framework) {
    try {
      ((Map<?, ?>) field(field(framework, "m_registry"), "m_inUseMap")).remove(uninstalled);
    } catch (ReflectiveOperationException | RuntimeException e) {
      if (!WARNED.getAndSet(true)) {
        LOG.log(
            System.Logger.Level.WARNING,
            "this framework may keep a record of each bundle that is swapped out: " + e);
      }
    }
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}

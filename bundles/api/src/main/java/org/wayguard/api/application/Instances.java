package org.wayguard.api.application;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The applications that decide in a run. As a service, those of the running station. */
@ProviderType
public interface Instances {
  /**
   * The instance that has this type. Any thread may ask, on each use, but may only call an
   * interface that says that it can.
   */
  <T> Optional<T> find(Class<T> type);
}

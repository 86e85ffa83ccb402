package org.wayguard.api.trust;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The trust index, for whatever decides on it. An application gets it from {@link
 * Application.Context#find}. A running station also registers it as a service, which a swap
 * replaces. Any thread may call it.
 */
@ProviderType
public interface TrustSystem {
  /** The index at the newest ego state; absent before the first. Mind its time: it can be old. */
  Optional<TrustIndex> latest();
}

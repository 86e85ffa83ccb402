package org.wayguard.api.live;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.TrustMaterial;

/** Starts the station's one live pipeline; {@code wayguard run} does. */
@ProviderType
public interface LiveStation {
  /** The live pipeline. */
  @ProviderType
  interface Session extends AutoCloseable {
    Intake intake();

    StationThread thread();

    /**
     * {@code received}, {@code judged}, {@code dropped} and other totals, and each application's
     * status.
     */
    Map<String, Object> status();

    /** Has the parts practise on made-up traffic, apart from the real. It returns at once. */
    void warmUp();

    /** Waits until this thread is interrupted, and throws if the pipeline breaks before that. */
    void awaitEnd();

    /** Waits, for a few seconds at most, until all that is queued has been judged. */
    void drain();

    @Override
    void close();
  }

  Session start(TrustMaterial trust, Home home) throws BadInputException;
}

package org.wayguard.api.station;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.network.Frame;
import org.wayguard.api.vehicle.EgoState;

/** One run over recorded traffic, with tracks and certificates of its own. One thread feeds it. */
@ProviderType
public interface Replay extends AutoCloseable {
  /**
   * Hands over the next {@link Frame}, {@link TraceRow}, {@link Unreadable} or {@link EgoState}. It
   * waits while the queue is full, so nothing is dropped. An ego state gets no judgement.
   */
  void accept(Arrival arrival);

  /** Waits until everything handed over so far has been judged and delivered. */
  void flush();

  /**
   * Totals by name. {@code received} and {@code judged} are always there; {@code tracksEvicted} and
   * {@code certificatesEvicted} count what was forgotten at a table's bound.
   */
  Map<String, Long> counters();

  /** Flushes, and ends the run. */
  @Override
  void close();
}

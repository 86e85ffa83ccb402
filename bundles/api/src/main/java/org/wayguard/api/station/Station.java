package org.wayguard.api.station;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.rig.Rig;

/** The host that runs frames through the codec, the security daemon and the stages. */
@ProviderType
public interface Station {
  /**
   * Starts a run over recorded traffic. The same arrivals give the same judgements every time.
   *
   * @param results is called in arrival order, on the thread that feeds the replay, from within its
   *     methods
   * @throws BadInputException if the trust material cannot be used
   */
  Replay replay(ReplayOptions options, Consumer<Judgement> results) throws BadInputException;

  /**
   * Starts a run in which the applications take part; their bulletins follow the judgement that
   * caused them.
   */
  Replay replay(ReplayOptions options, Consumer<Judgement> results, Consumer<Bulletin> bulletins)
      throws BadInputException;

  /** A replay whose applications act through a rig, so that a simulation can close the loop. */
  ClosedLoop closedLoop(
      ReplayOptions options, Rig rig, Consumer<Judgement> results, Consumer<Bulletin> bulletins)
      throws BadInputException;
}

package org.wayguard.simulator.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.TrustMaterial;

/** What the demo plays: the story, or one scenario. */
interface Act {
  /**
   * What a station needs for an act.
   *
   * @param trust the root and the authority of the frames
   * @param signers the folders of those who may sign bundles
   */
  record Needs(Map<String, String> settings, TrustMaterial trust, List<Path> signers) {}

  Needs needs();

  /** Plays it to its end, and tells of every expected outcome. */
  void play(Venue venue, Narrator narrator)
      throws BadInputException, IOException, InterruptedException;

  /** Keeps the last scene alive for one more step. */
  default void linger(Venue venue) throws InterruptedException {
    venue.step();
  }
}

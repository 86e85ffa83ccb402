package org.wayguard.evaluation;

import java.util.List;
import org.wayguard.api.simulation.Episode;

/**
 * What one receiver hears in one go, in order of time.
 *
 * @param episodes the true manoeuvres, where a simulator has made it
 */
record Stretch(List<Labelled> arrivals, List<Episode> episodes) {}

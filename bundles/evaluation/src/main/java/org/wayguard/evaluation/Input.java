package org.wayguard.evaluation;

import java.util.List;

/** What one row of results is about: a file, a folder of receiver logs, or a scenario's plays. */
record Input(String name, List<Stretch> stretches) {}

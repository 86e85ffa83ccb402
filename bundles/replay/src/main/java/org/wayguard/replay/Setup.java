package org.wayguard.replay;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * What the user chose, as far as the summary must tell of it.
 *
 * @param roots how many root certificates are trusted
 * @param versions of the bundles that judge in this process, by symbolic name
 */
record Setup(
    int roots, OptionalLong ego, List<String> stagesLeftOut, Map<String, String> versions) {}

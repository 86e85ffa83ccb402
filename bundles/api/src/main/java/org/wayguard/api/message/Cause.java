package org.wayguard.api.message;

import java.util.OptionalInt;

/**
 * What happened, by the codes of ETSI TS 102 894-2.
 *
 * @param quality the information quality, from 1 (lowest) to 7
 */
public record Cause(int code, int subCode, OptionalInt quality) {}

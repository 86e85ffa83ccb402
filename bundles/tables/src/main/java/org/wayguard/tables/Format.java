package org.wayguard.tables;

/** How results are printed. */
public enum Format {
  /** For people. */
  TABLE,
  /** One JSON object on each line. */
  JSONL,
  CSV
}

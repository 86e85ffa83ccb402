package org.wayguard.recorder;

import java.util.ArrayList;
import java.util.List;

/** The recorder's bounded queue. What does not fit is counted at its place in the order. */
final class Backlog {
  /** Ten seconds of a full channel beside a busy CAN bus: flash memory can stall for several. */
  static final int CAPACITY = 16 << 20;

  private List<Entry> entries = new ArrayList<>();
  private Entry.Missing missing = Entry.Missing.NONE;
  private long weight;

  /** Changes have room beyond the data's, since every later verdict depends on them. */
  synchronized void add(Entry entry) {
    boolean data = entry instanceof Entry.Data;
    boolean overflowing = data && missing.total() > 0;
    if (overflowing || weight + entry.weight() > (data ? CAPACITY : 2 * CAPACITY)) {
      missing = missing.plus(Entry.Missing.of(entry));
    } else {
      markGap();
      entries.add(entry);
      weight += entry.weight();
    }
  }

  synchronized List<Entry> takeAll() {
    markGap();
    List<Entry> taken = entries;
    entries = new ArrayList<>();
    weight = 0;
    return taken;
  }

  private void markGap() {
    if (missing.total() > 0) {
      entries.add(missing);
      missing = Entry.Missing.NONE;
    }
  }
}

package org.wayguard.recorder;

import java.util.List;
import java.util.function.Supplier;
import org.wayguard.api.live.Note;
import org.wayguard.trafficfiles.CapturedPacket;

/** What waits for the recorder's thread. Encoding is left to that thread. */
sealed interface Entry {
  /** What an entry takes in memory beside its payload, in bytes. */
  int OVERHEAD = 128;

  /** About its size in memory. */
  default int weight() {
    return OVERHEAD;
  }

  /** Traffic and sensor data, of which some may have to be left out. */
  record Data(boolean received, int bytes, Supplier<List<CapturedPacket>> packets)
      implements Entry {
    @Override
    public int weight() {
      return OVERHEAD + bytes;
    }
  }

  record Noted(Note note) implements Entry {
    @Override
    public int weight() {
      return OVERHEAD * (1 + note.details().size())
          + note.details().values().stream().mapToInt(String::length).sum();
    }
  }

  /** The recorder's own settings from here on. */
  record Limits(
      boolean enabled, long maxBytes, long fileBytes, double fileSeconds, long reserveBytes)
      implements Entry {
    /** Deleting one file must leave most of the recording. */
    private static final int MIN_FILES = 4;

    static Limits of(RecorderSettings settings) {
      return new Limits(
          settings.enabled(),
          settings.maxBytes(),
          Math.min(settings.fileBytes(), settings.maxBytes() / MIN_FILES),
          settings.fileSeconds(),
          settings.reserveBytes());
    }
  }

  /** A count of entries that are not in the recording: received frames, and all others. */
  record Missing(long frames, long others) implements Entry {
    static final Missing NONE = new Missing(0, 0);

    static Missing of(Entry entry) {
      if (entry instanceof Missing missing) {
        return missing;
      }
      return entry instanceof Data data && data.received() ? new Missing(1, 0) : new Missing(0, 1);
    }

    Missing plus(Missing more) {
      return new Missing(frames + more.frames, others + more.others);
    }

    long total() {
      return frames + others;
    }
  }
}

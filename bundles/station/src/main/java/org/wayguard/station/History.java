package org.wayguard.station;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;

/** A sender's latest messages, oldest first. It never changes. */
final class History extends AbstractList<Judged> implements RandomAccess {
  /** Three seconds of CAMs at the highest rate: the length of a manoeuvre. */
  static final int LENGTH = 32;

  static final History EMPTY = new History(new Logbook(0), 0, 0, null);

  private final Logbook book;
  private final int from;
  private final int to;

  /** The last message, where it has been unpacked ahead. */
  private final @Nullable Judged last;

  private History(Logbook book, int from, int to, @Nullable Judged last) {
    this.book = book;
    this.from = from;
    this.to = to;
    this.last = last;
  }

  /** With one more message, and without the oldest if there would be too many. */
  History and(Judged latest) {
    Judged lean = withoutPath(latest);
    int kept = Math.min(size(), LENGTH - 1);
    if (book.append(to, lean)) {
      return new History(book, to - kept, to + 1, null);
    }
    Logbook next = book.continued(to - kept, to, lean);
    return new History(next, 0, kept + 1, null);
  }

  /** The same with its last message unpacked, which every stage asks for. */
  History opened() {
    return isEmpty() ? this : new History(book, from, to, book.read(to - 1));
  }

  /** At most so many of the latest. */
  History last(int count) {
    return new History(book, Math.max(from, to - count), to, null);
  }

  /** In m/s, over the CAMs that were not rejected. */
  double topSpeed() {
    return book.topSpeed(from, to);
  }

  /** See {@link org.wayguard.api.check.Track#alike}. */
  List<Judged> alike(Observation observation) {
    return book.alike(from, to, observation);
  }

  @Override
  public Judged get(int index) {
    return Objects.checkIndex(index, size()) == size() - 1 && last != null
        ? last
        : book.read(from + index);
  }

  @Override
  public int size() {
    return to - from;
  }

  /** Path histories would be nine tenths of a track's memory. */
  private static Judged withoutPath(Judged judged) {
    Observation whole = judged.observation();
    Message lean;
    if (whole.message() instanceof Cam cam && cam.path().isPresent()) {
      lean = cam.withPath(Optional.empty());
    } else if (whole.message() instanceof Denm denm && !denm.path().isEmpty()) {
      lean = denm.withPath(List.of());
    } else {
      return judged;
    }
    return new Judged(
        new Observation(
            whole.sender(),
            whole.received(),
            lean,
            whole.authentication(),
            whole.signed(),
            whole.fingerprint()),
        judged.verdict(),
        judged.reasons());
  }
}

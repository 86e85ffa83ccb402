package org.wayguard.links;

import java.util.Optional;
import org.wayguard.api.data.Bytes;

/** An open socket. Any thread may send; all else is for the link's own thread. */
interface Port extends AutoCloseable {
  /** How long {@link #receive} waits, and so the longest that a link takes to stop. */
  int WAIT_MILLIS = 100;

  /** Asked of the kernel. A short frame takes about a kilobyte there: 3 s of a full channel. */
  int BUFFER_BYTES = 4 << 20;

  /** Its word of the ready line, such as {@code udp=127.0.0.1:8947}. */
  Optional<String> readyWord();

  /** The next frame, unless none comes within {@link #WAIT_MILLIS}. */
  Optional<Bytes> receive() throws LinkFault;

  /** Frames that the kernel has dropped since the last call. */
  long takeDrops();

  /** Throws if the socket has lost what it was bound to. */
  void check() throws LinkFault;

  /** Never waits, and says whether the kernel took the frame. */
  boolean send(Bytes frame);

  @Override
  void close();
}

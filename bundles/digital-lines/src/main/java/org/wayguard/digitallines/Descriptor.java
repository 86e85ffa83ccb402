package org.wayguard.digitallines;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.file.Path;

/** An open file of the kernel. Java's own would wait for a FIFO's reader, and have no ioctl. */
final class Descriptor implements AutoCloseable {
  static final int WRITE_ONLY = 1;
  static final int READ_WRITE = 2;

  private static final int O_NOCTTY = 0x100;
  private static final int O_NONBLOCK = 0x800;
  private static final int O_CLOEXEC = 0x80000;
  private static final int ENOENT = 2;
  private static final int ENXIO = 6;
  private static final int EAGAIN = 11;
  private static final int EACCES = 13;
  private static final int EBUSY = 16;
  private static final int EINVAL = 22;
  private static final int ENOTTY = 25;
  private static final int EPIPE = 32;

  private final String name;
  private int number;

  Descriptor(String name, int number) {
    this.name = name;
    this.number = number;
  }

  /** Never makes the file. */
  static Descriptor open(Path path, int access) throws IOException {
    if (!"Linux".equals(System.getProperty("os.name"))) {
      throw new IOException(path + ": digital lines need Linux");
    }
    try {
      int number = Libc.open(path.toString(), access | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
      if (number < 0) {
        throw fault(path.toString());
      }
      return new Descriptor(path.toString(), number);
    } catch (LinkageError e) {
      throw new IOException(path + ": JNA's native library does not load: " + e.getMessage(), e);
    }
  }

  /** Writes at the start of a file, or to the end of a FIFO. */
  synchronized void write(byte[] data) throws IOException {
    // What cannot seek need not.
    Libc.lseek(number(), new NativeLong(0), 0);
    if (Libc.write(number(), data, new NativeLong(data.length)).longValue() != data.length) {
      throw fault(name);
    }
  }

  synchronized void ioctl(long request, byte[] argument) throws IOException {
    if (Libc.ioctl(number(), new NativeLong(request, true), argument) < 0) {
      throw fault(name);
    }
  }

  @Override
  public synchronized void close() {
    if (number >= 0) {
      Libc.close(number);
      number = -1;
    }
  }

  private int number() throws IOException {
    if (number < 0) {
      throw new IOException(name + ": it is closed");
    }
    return number;
  }

  private static IOException fault(String name) {
    int errno = Native.getLastError();
    return new IOException(
        name
            + ": "
            + switch (errno) {
              case ENOENT -> "no such file or device";
              case ENXIO, EPIPE -> "nothing reads it; start the FIFO's reader";
              case EAGAIN -> "its reader does not keep up";
              case EACCES -> "permission denied; let the station's user write to it";
              case EBUSY -> "another program or a driver holds it";
              case ENOTTY -> "it is no GPIO chip; 'gpiodetect' lists them";
              case EINVAL ->
                  "it refuses the request; for GPIO, check the line with 'gpioinfo', on Linux 5.10 or later";
              default -> Libc.strerror(errno);
            });
  }
}

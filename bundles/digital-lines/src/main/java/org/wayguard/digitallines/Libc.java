package org.wayguard.digitallines;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;

/** The C library's calls, with the flags that x86-64, aarch64 and armv7 share. */
final class Libc {
  static {
    Native.register(Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  static native int open(String path, int flags);

  static native int close(int descriptor);

  static native NativeLong write(int descriptor, byte[] data, NativeLong count);

  static native NativeLong lseek(int descriptor, NativeLong offset, int whence);

  static native int ioctl(int descriptor, NativeLong request, byte[] argument);

  static native String strerror(int errno);
}

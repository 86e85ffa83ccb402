package org.wayguard.links;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.nio.ByteBuffer;

/**
 * The C library's calls for packet sockets. The first use loads JNA's native part. On Linux {@code
 * size_t} is as wide as {@code long}.
 */
final class Libc {
  static final int EPERM = 1;
  static final int EINTR = 4;
  static final int EAGAIN = 11;
  static final int EACCES = 13;
  static final int ENODEV = 19;
  static final int ENETDOWN = 100;

  static {
    Native.register(Libc.class, Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  /** Of this thread's last call. */
  static int errno() {
    return Native.getLastError();
  }

  static native String strerror(int errno);

  static native int if_nametoindex(String name);

  static native int socket(int domain, int type, int protocol);

  static native int bind(int socket, byte[] address, int length);

  static native int getsockname(int socket, byte[] address, int[] length);

  static native int setsockopt(int socket, int level, int option, int[] value, int length);

  static native int getsockopt(int socket, int level, int option, int[] value, int[] length);

  static native int poll(byte[] descriptors, NativeLong count, int millis);

  static native NativeLong recv(int socket, ByteBuffer buffer, NativeLong length, int flags);

  static native NativeLong send(int socket, byte[] frame, NativeLong length, int flags);

  static native int close(int socket);
}

package org.wayguard.gnss;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A serial device at 8N1, set up by stty and read by cat. Java cannot open with O_NOCTTY: under a
 * service manager the device would become the station's terminal, and unplugging it would end the
 * station with SIGHUP. A child avoids that without native code.
 */
final class SerialConnection implements Connection {
  private static final String SCRIPT =
      "stty -F \"$1\" \"$2\" raw -echo clocal cread cs8 -parenb -cstopb -crtscts && exec cat \"$1\"";

  private final Path device;
  private final int baudRate;
  private @Nullable Process reader;
  private boolean closed;

  SerialConnection(Path device, int baudRate) {
    this.device = device;
    this.baudRate = baudRate;
  }

  @Override
  public void read(Consumer<String> lines) throws IOException {
    if (!Files.exists(device)) {
      throw new IOException("there is no such device");
    } else if (!Files.isReadable(device)) {
      throw new IOException(
          "permission is denied; add the user to the device's group, usually dialout");
    }
    Process process =
        new ProcessBuilder("sh", "-c", SCRIPT, "sh", device.toString(), Integer.toString(baudRate))
            .start();
    try (InputStream out = process.getInputStream();
        InputStream err = process.getErrorStream()) {
      adopt(process);
      Connection.split(out, lines);
      String complaint = new String(err.readAllBytes(), StandardCharsets.UTF_8);
      throw new IOException(complaint.lines().findFirst().orElse("the device has hung up"));
    } finally {
      process.destroy();
    }
  }

  private synchronized void adopt(Process process) throws IOException {
    if (closed) {
      throw new ClosedChannelException();
    }
    reader = process;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (reader != null) {
      reader.toHandle().destroy(); // Unlike Process.destroy, this waits for no stream's lock.
    }
  }
}

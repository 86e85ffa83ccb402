package org.wayguard.itests;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.wayguard.testsupport.Run;

/**
 * A command over the control socket, by the bytes in docs/station.md. It spares a test the start of
 * a JVM.
 */
final class ControlCall {
  private ControlCall() {}

  static Run run(Path socket, Object... arguments) {
    try {
      return CompletableFuture.supplyAsync(
              () -> exchange(socket, arguments), call -> new Thread(call).start())
          .orTimeout(RunningStation.PATIENCE.toSeconds(), TimeUnit.SECONDS)
          .join();
    } catch (RuntimeException e) {
      throw new AssertionError(List.of(arguments) + " got no answer", e);
    }
  }

  private static Run exchange(Path socket, Object... arguments) {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      DataOutputStream request = new DataOutputStream(Channels.newOutputStream(channel));
      request.writeByte(1);
      request.writeUTF(Path.of("").toAbsolutePath().toString());
      request.writeShort(arguments.length);
      for (Object argument : arguments) {
        request.writeUTF(argument.toString());
      }
      DataInputStream answer =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      for (int kind = answer.readByte(); kind != 0; kind = answer.readByte()) {
        (kind == 1 ? out : err).writeBytes(answer.readNBytes(answer.readInt()));
      }
      return new Run(
          answer.readInt(),
          out.toString(StandardCharsets.UTF_8),
          err.toString(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

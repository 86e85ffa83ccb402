package org.wayguard.launcher;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** Hands a command line to the station that runs in a home, without starting a framework. */
final class ControlClient {
  private static final int PROTOCOL = 1;
  private static final int EXIT = 0;
  private static final int OUT = 1;

  /** Counts and lengths have 16 bits. */
  private static final int MAX_COUNT = 0xffff;

  private ControlClient() {}

  /** The command's exit status; absent if no station runs there. */
  static OptionalInt forward(Path home, List<String> arguments) throws IOException {
    Path folder = home.toAbsolutePath().resolve("control");
    if (Files.isDirectory(folder) && !Files.isExecutable(folder)) {
      throw new IOException(home + ": only the station's owner can control it");
    }
    try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
      if (!Files.exists(folder.resolve("socket")) || !connect(channel, folder)) {
        return OptionalInt.empty();
      }
      if (arguments.size() > MAX_COUNT
          || arguments.stream()
              .anyMatch(word -> word.getBytes(StandardCharsets.UTF_8).length > MAX_COUNT)) {
        throw new IOException(
            home
                + ": a running station takes "
                + MAX_COUNT
                + " arguments of "
                + MAX_COUNT
                + " bytes at most");
      }
      try {
        return OptionalInt.of(ask(channel, arguments));
      } catch (IOException e) {
        throw new IOException(
            home + ": the station stopped, or was too busy, before it answered", e);
      }
    }
  }

  private static int ask(SocketChannel channel, List<String> arguments) throws IOException {
    DataOutputStream request =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    request.writeByte(PROTOCOL);
    request.writeUTF(Path.of("").toAbsolutePath().toString());
    request.writeShort(arguments.size());
    for (String argument : arguments) {
      request.writeUTF(argument);
    }
    request.flush();
    return relay(new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel))));
  }

  private static int relay(DataInputStream answer) throws IOException {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    for (int kind = answer.readUnsignedByte(); kind != EXIT; kind = answer.readUnsignedByte()) {
      (kind == OUT ? out : System.err).write(answer.readNBytes(answer.readInt()));
    }
    return answer.readInt();
  }

  /** A socket's path holds about 100 bytes, so it is reached through a short link. */
  private static boolean connect(SocketChannel channel, Path folder) throws IOException {
    Path shortcuts = Files.createTempDirectory("wayguard");
    Path link = Files.createSymbolicLink(shortcuts.resolve("h"), folder);
    try {
      return channel.connect(UnixDomainSocketAddress.of(link.resolve("socket")));
    } catch (java.net.ConnectException leftByAKilledStation) {
      return false;
    } finally {
      Files.delete(link);
      Files.delete(shortcuts);
    }
  }
}

package org.wayguard.control;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.System.Logger.Level;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.live.Home;

/**
 * Runs the command lines that arrive on a Unix socket in the home. The socket lies in a folder that
 * only the owner can enter, so there is no moment at which another user could open it.
 *
 * <p>A request is the protocol version, the caller's folder and the arguments; the answer is chunks
 * of output, and then the exit status. docs/station.md has the bytes.
 */
final class ControlSocket implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(ControlSocket.class.getName());

  private static final int PROTOCOL = 1;
  private static final int EXIT = 0;
  private static final int OUT = 1;
  private static final int ERR = 2;

  /** Of all arguments together. */
  private static final int MAX_CHARACTERS = 1 << 19;

  private static final int MAX_CLIENTS = 16;

  private final Commands commands;
  private final Path path;
  private final ServerSocketChannel server;
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          MAX_CLIENTS + 1,
          10,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> {
            Thread thread = new Thread(task, "wayguard-control");
            thread.setDaemon(true);
            return thread;
          });

  ControlSocket(Home home, Commands commands) throws IOException {
    this.commands = commands;
    Path folder = folderIn(home.folder());
    path = folder.resolve("socket");
    Files.deleteIfExists(path); // Left by a station that was killed; the home's lock is ours.
    server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    bind(folder);
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
    threads.execute(this::accept);
  }

  /** Makes the folder that only the home's owner can enter. */
  static Path folderIn(Path home) throws IOException {
    return Files.setPosixFilePermissions(
        Files.createDirectories(home.resolve("control")),
        PosixFilePermissions.fromString("rwx------"));
  }

  @Override
  public void close() throws IOException {
    server.close();
    threads.shutdown();
    Files.deleteIfExists(path);
  }

  /** A socket's path holds about 100 bytes, so a deep home is reached through a short link. */
  private void bind(Path folder) throws IOException {
    if (path.toString().getBytes(StandardCharsets.UTF_8).length < 100) {
      server.bind(UnixDomainSocketAddress.of(path));
      return;
    }
    Path shortcuts = Files.createTempDirectory("wayguard");
    Path link = shortcuts.resolve("h");
    try {
      server.bind(
          UnixDomainSocketAddress.of(Files.createSymbolicLink(link, folder).resolve("socket")));
    } finally {
      Files.deleteIfExists(link);
      Files.delete(shortcuts);
    }
  }

  private void accept() {
    while (server.isOpen()) {
      try {
        SocketChannel client = server.accept();
        try {
          threads.execute(() -> serve(client));
        } catch (RejectedExecutionException busy) {
          client.close();
        }
      } catch (IOException e) {
        if (server.isOpen()) {
          LOG.log(Level.WARNING, "the control socket failed to accept a command: " + e);
          LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
      }
    }
  }

  private void serve(SocketChannel client) {
    try (client) {
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(client)));
      DataOutputStream answer =
          new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(client)));
      PrintStream err = new PrintStream(chunks(answer, ERR), true, StandardCharsets.UTF_8);
      int status = 1;
      if (in.readUnsignedByte() != PROTOCOL) {
        err.println(
            "wayguard: the station in this home is of another version; use its own program");
      } else {
        Path folder = Path.of(in.readUTF());
        Optional<List<String>> arguments = arguments(in);
        if (arguments.isEmpty()) {
          err.println(
              "wayguard: a running station takes a command of "
                  + MAX_CHARACTERS
                  + " characters at most");
          status = 2;
        } else {
          status =
              commands.execute(
                  arguments.get(),
                  new Terminal(
                      InputStream.nullInputStream(),
                      new BufferedOutputStream(chunks(answer, OUT)),
                      err,
                      folder,
                      false));
        }
      }
      answer.writeByte(EXIT);
      answer.writeInt(status);
      answer.flush();
    } catch (IOException | RuntimeException e) {
      LOG.log(Level.DEBUG, "a command's caller has gone, or spoke nonsense", e);
    }
  }

  /** Absent if they are too long. They are read all the same, so that the caller gets to listen. */
  private static Optional<List<String>> arguments(DataInputStream in) throws IOException {
    List<String> arguments = new ArrayList<>();
    long characters = 0;
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      String argument = in.readUTF();
      characters += argument.length();
      if (characters <= MAX_CHARACTERS) {
        arguments.add(argument);
      }
    }
    return characters <= MAX_CHARACTERS ? Optional.of(arguments) : Optional.empty();
  }

  private static OutputStream chunks(DataOutputStream answer, int kind) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        answer.writeByte(kind);
        answer.writeInt(length);
        answer.write(bytes, offset, length);
        answer.flush();
      }
    };
  }
}

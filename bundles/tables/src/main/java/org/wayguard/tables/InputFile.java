package org.wayguard.tables;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/**
 * A file, a pipe or standard input, read once from start to end in constant memory. Gzip is
 * recognised by content and read as what it holds.
 */
public final class InputFile implements AutoCloseable {
  /** The most bytes that {@link #peek} can show. */
  public static final int MAX_PEEK = 4096;

  private static final int BUFFER = 1 << 16;

  private final String name;
  private final Consumer<String> warnings;
  private final Source source;
  private final long size;
  private InputStream content;
  private boolean cutShort;

  private InputFile(String name, InputStream stream, long size, Consumer<String> warnings) {
    this.name = name;
    this.warnings = warnings;
    this.size = size;
    source = new Source(stream);
    content = new BufferedInputStream(source, BUFFER);
  }

  /** Opens a path, or for {@code -} the terminal's input. Warnings go to the terminal. */
  public static InputFile open(Path path, Terminal terminal) throws BadInputException {
    return open(path, terminal, terminal::warn);
  }

  /** Opens a path, or for {@code -} the terminal's input. */
  public static InputFile open(Path path, Terminal terminal, Consumer<String> warnings)
      throws BadInputException {
    if (path.toString().equals("-")) {
      return of("standard input", terminal.in(), warnings);
    }
    Path folder = terminal.folder();
    boolean below = path.startsWith(folder) && path.getNameCount() > folder.getNameCount();
    Path typed = below ? path.subpath(folder.getNameCount(), path.getNameCount()) : path;
    return open(path, typed.toString(), warnings);
  }

  /** Opens a path. */
  public static InputFile open(Path path, Consumer<String> warnings) throws BadInputException {
    return open(path, path.toString(), warnings);
  }

  private static InputFile open(Path path, String name, Consumer<String> warnings)
      throws BadInputException {
    if (Files.isDirectory(path)) {
      throw new BadInputException(name + ": is a folder; name the files in it");
    }
    try {
      long size = Files.isRegularFile(path) ? Files.size(path) : 0;
      return new InputFile(name, Files.newInputStream(path), size, warnings).unpacked();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a stream under a name for messages, and closes the stream with itself. */
  public static InputFile of(String name, InputStream stream, Consumer<String> warnings)
      throws BadInputException {
    return new InputFile(name, stream, 0, warnings).unpacked();
  }

  private InputFile unpacked() throws BadInputException {
    try {
      // With its method: one in 65,536 files of raw numbers starts with the first two bytes.
      if (peek(3).toHex().matches("1f8b(08)?")) {
        content = new BufferedInputStream(new Gunzip(content, this::noteCut), BUFFER);
      }
      Bytes head = peek(8);
      if (head.length() == 0) {
        throw fault("is empty");
      }
      Optional<String> advice = ForeignFormats.advice(head);
      if (advice.isPresent()) {
        throw fault(advice.get());
      }
      return this;
    } catch (BadInputException e) {
      close();
      throw e;
    }
  }

  private void noteCut() {
    cutShort = true;
    warn("the gzip data is cut off; what came before the cut was read");
  }

  /** The name as the user typed it. */
  public String name() {
    return name;
  }

  /** The next {@code count} bytes, or as many as there are, which stay to be read. */
  public Bytes peek(int count) throws BadInputException {
    content.mark(Objects.checkIndex(count, MAX_PEEK + 1));
    Bytes head = read(count);
    try {
      content.reset();
    } catch (IOException e) {
      throw fault(e);
    }
    return head;
  }

  /** The next {@code count} bytes, or fewer at the end. Memory is taken only as bytes come. */
  public Bytes read(int count) throws BadInputException {
    try {
      return Bytes.of(content.readNBytes(count));
    } catch (IOException e) {
      throw fault(e);
    }
  }

  /** Steps over {@code count} bytes, and tells whether there were that many. */
  public boolean skip(long count) throws BadInputException {
    try {
      content.skipNBytes(count);
      return true;
    } catch (EOFException e) {
      return false;
    } catch (IOException e) {
      throw fault(e);
    }
  }

  /** The rest as a stream, for a parser. Give its exceptions to {@link #fault(IOException)}. */
  public InputStream bytes() {
    return content;
  }

  /** The content as lines of text, of which at most {@code maxLength} characters are kept. */
  public TextLines lines(int maxLength) throws BadInputException {
    return new TextLines(this, maxLength);
  }

  /** The share that has been read, from 0 to 1; absent for a pipe. */
  public OptionalDouble progress() {
    return size > 0
        ? OptionalDouble.of(Math.min(1, (double) source.count() / size))
        : OptionalDouble.empty();
  }

  /** Whether the content has ended early, at a cut in gzip data. A warning has then been given. */
  public boolean cutShort() {
    return cutShort;
  }

  /** Gives a warning that starts with the file's name. */
  public void warn(String warning) {
    warnings.accept(name + ": " + warning);
  }

  /** An error that starts with the file's name. */
  public BadInputException fault(String problem) {
    return new BadInputException(name + ": " + problem);
  }

  /** The error for a failed read. */
  public BadInputException fault(IOException cause) {
    return unreadable(name, cause);
  }

  private static BadInputException unreadable(String name, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      problem = "permission to read it is denied";
    } else {
      String why = cause instanceof FileSystemException f ? f.getReason() : cause.getMessage();
      problem = "cannot be read: " + why;
    }
    return new BadInputException(name + ": " + problem, cause);
  }

  @Override
  public void close() {
    try {
      content.close();
    } catch (IOException e) {
      warn("could not be closed: " + e.getMessage());
    }
  }
}

package org.wayguard.tables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/**
 * The lines of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, ended by LF,
 * CR LF or CR.
 *
 * <p>No code page is guessed. Of the bytes that are not UTF-8, the no-break space and the degree
 * sign are read, since all Windows code pages for alphabets agree on them; every other one becomes
 * {@link #UNKNOWN}, so that a reader can refuse a value that depends on it.
 */
public final class TextLines {
  /** Stands for bytes whose character is not known. */
  public static final char UNKNOWN = '\ufffd';

  private static final char BYTE_ORDER_MARK = '\ufeff';

  /** Bytes from which the encoding is told. */
  static final int SAMPLE = 128;

  /**
   * A line without its ending.
   *
   * @param number counts from 1
   * @param tooLong whether {@code text} is only its start
   */
  public record Line(long number, String text, boolean tooLong) {}

  private final InputFile file;
  private final int maxLength;
  private final CharsetDecoder decoder;
  private final boolean binary;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 13).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 13).flip();
  private final StringBuilder text = new StringBuilder();
  private long number;
  private boolean afterReturn;

  TextLines(InputFile file, int maxLength) throws BadInputException {
    this.file = file;
    this.maxLength = maxLength;
    Bytes head = file.peek(SAMPLE);
    Charset charset = charsetOf(head);
    decoder = charset.newDecoder();
    binary = new String(head.toArray(), charset).indexOf(0) >= 0;
  }

  static Charset charsetOf(Bytes head) {
    String hex = head.toHex();
    if (hex.startsWith("fffe0000") || mostlyAscii(head, 4, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (hex.startsWith("0000feff") || mostlyAscii(head, 4, 3)) {
      return Charset.forName("UTF-32BE");
    } else if (hex.startsWith("fffe") || mostlyAscii(head, 2, 0)) {
      return StandardCharsets.UTF_16LE;
    } else if (hex.startsWith("feff") || mostlyAscii(head, 2, 1)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Whether most units of {@code width} bytes are an ASCII character at {@code low}, and zeros. */
  private static boolean mostlyAscii(Bytes head, int width, int low) {
    int units = head.length() / width;
    int ascii = 0;
    for (int at = 0; at < units * width; at += width) {
      long octet = head.u8(at + low);
      boolean alone = head.unsigned(at, width) == octet << (8 * (width - 1 - low));
      ascii += alone && octet >= '\t' && octet < 0x7f ? 1 : 0;
    }
    return 2 * ascii > units;
  }

  /** Whether the file starts with bytes that no text has. */
  public boolean binary() {
    return binary;
  }

  /** The next line. The part of a line before a cut in gzip data is left out. */
  public Optional<Line> next() throws BadInputException {
    text.setLength(0);
    boolean tooLong = false;
    while (chars.hasRemaining() || fill()) {
      char c = chars.get();
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf || (c == BYTE_ORDER_MARK && text.isEmpty())) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return Optional.of(new Line(++number, text.toString(), tooLong));
      } else if (text.length() < maxLength) {
        text.append(c);
      } else {
        tooLong = true;
      }
    }
    return text.isEmpty() || file.cutShort()
        ? Optional.empty()
        : Optional.of(new Line(++number, text.toString(), tooLong));
  }

  private boolean fill() throws BadInputException {
    chars.clear();
    boolean more = true;
    while (chars.position() == 0 && more) {
      more = readBytes();
      for (CoderResult result = decoder.decode(bytes, chars, !more);
          result.isError();
          result = decoder.decode(bytes, chars, !more)) {
        boolean narrow = decoder.charset().equals(StandardCharsets.UTF_8);
        int octet = bytes.get(bytes.position()) & 0xff;
        chars.put(narrow && (octet == 0xa0 || octet == 0xb0) ? (char) octet : UNKNOWN);
        bytes.position(bytes.position() + (narrow ? 1 : result.length()));
      }
      decoder.reset();
    }
    return chars.flip().hasRemaining();
  }

  private boolean readBytes() throws BadInputException {
    bytes.compact();
    try {
      int read = file.bytes().read(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + Math.max(read, 0)).flip();
      return read >= 0;
    } catch (IOException e) {
      throw file.fault(e);
    }
  }
}

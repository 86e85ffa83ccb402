package org.wayguard.tables;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.Bytes;

/** The text form of keys and certificates (RFC 7468). */
public final class Pem {
  private static final String DASHES = "-----";
  private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,64})-----");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]");

  /**
   * One object of a file.
   *
   * @param label such as {@code CERTIFICATE}
   * @param der absent if the block is damaged, cut short or encrypted
   */
  public record Block(String label, boolean encrypted, Optional<Bytes> der) {}

  private Pem() {}

  /**
   * The blocks in their order, in any encoding that {@link TextLines} reads. Text round them is
   * passed over, and a damaged one hides no other.
   */
  public static List<Block> read(Bytes file) {
    return read(
        new String(
            file.toArray(),
            TextLines.charsetOf(file.slice(0, Math.min(file.length(), TextLines.SAMPLE)))));
  }

  /** As {@link #read(Bytes)}, for text. */
  public static List<Block> read(String text) {
    List<Block> blocks = new ArrayList<>();
    for (Matcher begin = BEGIN.matcher(text); begin.find(); ) {
      String label = begin.group(1);
      int end = text.indexOf(DASHES, begin.end());
      String body = text.substring(begin.end(), end < 0 ? text.length() : end);
      // OpenSSL's older forms keep their label, and get the headers of RFC 1421.
      boolean encrypted = label.startsWith("ENCRYPTED") || body.contains("4,ENCRYPTED");
      boolean whole = text.startsWith(DASHES + "END " + label + DASHES, end);
      blocks.add(
          new Block(label, encrypted, whole && !encrypted ? decode(body) : Optional.empty()));
    }
    return blocks;
  }

  /** One block, in lines of 64 characters. */
  public static byte[] write(String label, Bytes der) {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der.toArray());
    return ("-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  private static Optional<Bytes> decode(String body) {
    try {
      return Optional.of(Bytes.of(Base64.getDecoder().decode(SPACE.matcher(body).replaceAll(""))));
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }
}

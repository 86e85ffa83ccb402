package org.wayguard.trackmessages;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.temporal.ChronoField;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/** The secret that one vehicle shares with traffic control. Any thread may use it. */
public final class CommandKey {
  /** Names the format of the text and of the bytes under the MAC. */
  private static final String PREFIX = "wgk1-";

  private static final Pattern TEXT = Pattern.compile("(?:" + PREFIX + ")?([0-9a-fA-F]{64})");
  private static final String ALGORITHM = "HmacSHA256";
  private static final int LAYOUT = 1;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Bytes secret;
  private final Mac mac;

  private CommandKey(Bytes secret) {
    this.secret = secret;
    try {
      mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret.toArray(), ALGORITHM));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has " + ALGORITHM, e);
    }
  }

  public static CommandKey generate() {
    byte[] secret = new byte[32];
    RANDOM.nextBytes(secret);
    return new CommandKey(Bytes.of(secret));
  }

  /** Reads {@link #text}, or its bare digits. The refusal never repeats what it was given. */
  public static CommandKey parse(String text) throws BadInputException {
    Matcher digits = TEXT.matcher(text.strip());
    if (!digits.matches()) {
      throw new BadInputException(
          "a command key is "
              + PREFIX
              + " and 64 hexadecimal digits, as 'wayguard pki vehicle-key' prints it");
    }
    return new CommandKey(Bytes.fromHex(digits.group(1)));
  }

  /** The secret, to be stored. */
  public String text() {
    return PREFIX + secret.toHex();
  }

  /** The command with its MAC. */
  public DrivingAllowed sign(String vehicle, DrivingAllowed command) {
    return new DrivingAllowed(
        command.time(),
        command.sequence(),
        command.allowed(),
        command.brakeLevel(),
        command.reasons(),
        Optional.of(Bytes.of(macOf(vehicle, command))));
  }

  /** Whether this key signed the command for this vehicle. That says nothing of its age. */
  public boolean verifies(String vehicle, DrivingAllowed command) {
    return command
        .mac()
        .filter(claimed -> MessageDigest.isEqual(claimed.toArray(), macOf(vehicle, command)))
        .isPresent();
  }

  /** The layout is in docs/track-topics.md. */
  private synchronized byte[] macOf(String vehicle, DrivingAllowed command) {
    mac.update((byte) LAYOUT);
    addText(vehicle);
    mac.update(
        ByteBuffer.allocate(22)
            .putLong(
                command.time().getEpochSecond() * 1_000_000
                    + command.time().get(ChronoField.MICRO_OF_SECOND))
            .putLong(command.sequence())
            .put((byte) (command.allowed() ? 1 : 0))
            .put((byte) command.brakeLevel())
            .putInt(command.reasons().size())
            .array());
    command.reasons().forEach(this::addText);
    return mac.doFinal();
  }

  private void addText(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    mac.update(ByteBuffer.allocate(4).putInt(bytes.length).array());
    mac.update(bytes);
  }
}

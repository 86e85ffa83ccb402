package org.wayguard.api.data;

/**
 * Something that the user gave cannot be used. The message is one line with the file, the place and
 * the cause; a command that throws this ends with exit status 2.
 */
public class BadInputException extends Exception {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}

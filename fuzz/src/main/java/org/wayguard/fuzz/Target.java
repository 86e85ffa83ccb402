package org.wayguard.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.tables.InputFile;

/**
 * A parser with its oracles, and inputs to start from.
 *
 * @param seeds of which only the start of each is used, so they may be large
 */
record Target(String name, Parser parser, Callable<List<Bytes>> seeds) {
  /** Whatever it throws beyond the two declared refusals is a finding. */
  interface Parser {
    void read(Bytes input) throws BadInputException, MalformedException, IOException;
  }

  /** A step that must not refuse, such as reading what was just written. */
  interface Step<T> {
    T take() throws BadInputException, MalformedException;
  }

  static InputFile file(Bytes content) throws BadInputException {
    return InputFile.of("input", new ByteArrayInputStream(content.toArray()), warning -> {});
  }

  static <T> T accepted(Step<T> step) {
    try {
      return step.take();
    } catch (BadInputException | MalformedException e) {
      throw new AssertionError("what was accepted once is refused: " + e.getMessage(), e);
    }
  }

  static <T> void same(T expected, Step<T> step) {
    T actual = accepted(step);
    require(expected.equals(actual), () -> expected + " came back as " + actual);
  }

  static void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise.get());
    }
  }
}

package org.wayguard.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/** The {@code wayguard} program. */
public final class Main {
  private Main() {}

  /** Needs the system property {@code wayguard.root}, the folder of the distribution. */
  public static void main(String[] arguments) {
    // Commands write to the real standard output; whatever a library prints must not mix with that.
    System.setOut(System.err);
    System.exit(
        run(new Installation(Path.of(System.getProperty("wayguard.root", "."))), arguments));
  }

  private static int run(Installation installation, String[] arguments) {
    try {
      Container container = new Container(installation);
      Runtime.getRuntime().addShutdownHook(new Thread(container::close, "wayguard-stop"));
      container.start("verifier");
      return container.run(arguments);
    } catch (IOException
        | BundleException
        | InvalidSyntaxException
        | RuntimeException
        | OutOfMemoryError e) {
      System.err.println("wayguard: " + e);
      if (List.of(arguments).contains("--verbose")) {
        e.printStackTrace(System.err);
      }
      return 1;
    }
  }
}

package org.wayguard.deployer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.time.Clock;
import picocli.CommandLine;

/** {@code wayguard bundle sign}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=bundle sign")
@CommandLine.Command(
    description = "Signs jars in place, with the bundle signer of a PKI.",
    footer = "%nExample:%n  wayguard bundle sign my-check.jar --pki my-pki")
public final class SignCommand implements Command {
  private final Clock clock;

  @CommandLine.Parameters(arity = "1..*", paramLabel = "JAR", description = "The jars to sign.")
  private List<Path> jars;

  @CommandLine.Option(
      names = "--pki",
      required = true,
      paramLabel = "DIR",
      description =
          "The folder with bundle-signer.pem and bundle-signer.key, as 'pki init' makes it.")
  private Path pki;

  @Activate
  public SignCommand(@Reference Clock clock) {
    this.clock = clock;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {

    SigningKey key = SigningKey.read(pki);
    for (Path jar : jars) {
      terminal.println(jar + " is signed by " + key.sign(jar, clock.now()));
    }
    return 0;
  }
}

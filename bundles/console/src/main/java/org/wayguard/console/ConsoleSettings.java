package org.wayguard.console;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the console. */
@ObjectClassDefinition(name = "Console", description = "The web console, metrics and health route")
public @interface ConsoleSettings {
  String PID = "console";

  /** The link's usual port is 8947; this one is beside it, and not one that web servers crowd. */
  int USUAL_PORT = 8948;

  /** Until somebody visits, it costs no more than a listening socket. */
  @AttributeDefinition(
      description = "Whether the console, the metrics and the health route are served")
  boolean enabled() default true;

  /** Nothing is seen from another machine until somebody asks for that. */
  @AttributeDefinition(description = "IP address to listen on; 0.0.0.0 is every one")
  String address() default "127.0.0.1";

  @AttributeDefinition(
      description = "Port to listen on; 0 is any free one, and 8948 gives way if it is taken",
      min = "0",
      max = "65535")
  int port() default USUAL_PORT;

  /** Any other name could be a stranger's, which its owner has pointed at this machine. */
  @AttributeDefinition(
      description =
          "Names by which browsers may call the station, beside localhost and IP addresses",
      required = false)
  String[] hostNames() default {};
}

package org.wayguard.testsupport;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Network namespaces for one test, with nothing but their own loopback until they are joined. Each
 * lives as long as a process that waits on a pipe from this one, so not even a killed test leaves
 * any behind. Without the right to make them, the test is skipped.
 */
public final class Namespaces implements AutoCloseable {
  private final String ip = Prerequisite.tool("ip");
  private final String nsenter = Prerequisite.tool("nsenter");
  private final String unshare = Prerequisite.tool("unshare");
  private final Map<String, Process> holders = new HashMap<>();

  /** Makes a namespace for each name. The names mean something to this object alone. */
  public Namespaces(String... names) throws IOException {
    Prerequisite.require(
        Run.of(unshare, "--net", ip, "link", "add", "type", "veth").status() == 0,
        "network namespaces with veth pairs need root");
    for (String name : names) {
      Process holder = new ProcessBuilder(unshare, "--net", "sh", "-c", "echo; exec cat").start();
      holders.put(name, holder);
      if (holder.getInputStream().read() < 0) {
        throw new IOException("the namespace " + name + " could not be made");
      }
      ip(name, "link set lo up");
    }
  }

  /** The words that run the command after them inside a namespace, under the same process id. */
  public List<String> prefix(String name) {
    return List.of(nsenter, "--net=" + file(name), "--");
  }

  /** What {@code setns} takes to move a thread into a namespace. */
  public Path file(String name) {
    return Path.of("/proc/" + pid(name) + "/ns/net");
  }

  /** A program to be started inside a namespace. */
  public ProcessBuilder command(String name, String... command) {
    return new ProcessBuilder(Stream.concat(prefix(name).stream(), Stream.of(command)).toList());
  }

  /** Runs {@code ip} inside a namespace, with arguments such as {@code link set air down}. */
  public List<String> ip(String name, String arguments) {
    String[] words =
        Stream.concat(Stream.of(ip), Pattern.compile(" ").splitAsStream(arguments))
            .toArray(String[]::new);
    return Run.of(command(name, words), new byte[0]).lines();
  }

  /** Joins two namespaces by a veth pair, and brings both of its ends up. */
  public void join(String one, String oneInterface, String other, String otherInterface) {
    ip(
        one,
        "link add name "
            + oneInterface
            + " type veth peer name "
            + otherInterface
            + " netns "
            + pid(other));
    ip(one, "link set dev " + oneInterface + " up");
    ip(other, "link set dev " + otherInterface + " up");
  }

  /**
   * Puts stations in a row in which each hears only its neighbours, on an interface of the given
   * name. A station in the middle gets a bridge whose ports pass nothing to one another.
   */
  public void row(String interfaceName, String... names) {
    for (String name : names) {
      ip(name, "link add name " + interfaceName + " type bridge");
    }
    for (int i = 1; i < names.length; i++) {
      join(names[i - 1], "next", names[i], "previous");
      isolate(names[i - 1], "next", interfaceName);
      isolate(names[i], "previous", interfaceName);
    }
    for (String name : names) {
      ip(name, "link set dev " + interfaceName + " up");
    }
  }

  @Override
  public void close() {
    holders.values().forEach(Process::destroyForcibly);
  }

  private void isolate(String name, String port, String bridge) {
    ip(name, "link set dev " + port + " master " + bridge);
    ip(name, "link set dev " + port + " type bridge_slave isolated on");
  }

  private long pid(String name) {
    return requireNonNull(holders.get(name), name).pid();
  }
}

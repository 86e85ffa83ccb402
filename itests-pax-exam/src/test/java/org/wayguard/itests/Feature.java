package org.wayguard.itests;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ops4j.pax.exam.Option;
import org.wayguard.launcher.Installation;

/** Provisions a feature for Pax Exam from the distribution, just as the launcher does. */
final class Feature {
  private Feature() {}

  static Option[] options(String feature) throws Exception {
    List<Option> options = new ArrayList<>();
    options.add(junitBundles());
    options.add(frameworkProperty("pax.exam.osgi.unresolved.fail").value("true"));
    // Pax Exam's own bundles log through the SLF4J on the class path.
    options.add(systemPackage("org.slf4j;version=1.7.36"));
    Installation installation = new Installation(Path.of(System.getProperty("wayguard.root")));
    installation
        .frameworkProperties()
        .forEach((key, value) -> options.add(frameworkProperty(key).value(value)));
    for (Path jar : installation.jarsOf(feature)) {
      options.add(bundle(jar.toUri().toString()));
    }
    options.add(bundle(jarOf("org.wayguard.testsupport.Radio")));
    return options.toArray(Option[]::new);
  }

  private static String jarOf(String className) throws ClassNotFoundException {
    return Class.forName(className).getProtectionDomain().getCodeSource().getLocation().toString();
  }
}

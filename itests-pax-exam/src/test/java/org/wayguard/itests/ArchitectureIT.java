package org.wayguard.itests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that a program can hold the code to. */
class ArchitectureIT {
  /** The bundles that others may import, by the last word of their symbolic names. */
  private static final List<String> SHARED =
      List.of(
          "api",
          "dbc",
          "tables",
          "trafficfiles",
          "reports",
          "trackmessages",
          "steppedrig",
          "recency");

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  location.contains("/org/wayguard/")
                      && !location.contains("itests")
                      && !location.contains("testsupport"))
          .importPackages("org.wayguard");

  @Test
  void theApiNeedsNothingButTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.wayguard.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.wayguard.api..", "java..", "org.jspecify..", "org.osgi.annotation..")
        .check(CODE);
  }

  @Test
  void bundlesMeetOnlyInTheApiAndTheLibraries() {
    slices()
        .matching("org.wayguard.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(),
            JavaClass.Predicates.resideInAnyPackage(
                SHARED.stream().map(name -> "org.wayguard." + name + "..").toArray(String[]::new)))
        .check(CODE);
  }

  @Test
  void nothingThatJudgesReadsTheSystemClock() {
    noClasses()
        .that()
        .haveSimpleNameNotEndingWith("Command")
        .and()
        .doNotHaveSimpleName("SystemClock")
        .should()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(CODE);
  }

  @Test
  void onlyTheApiAndTheLibrariesExportPackages() throws IOException {
    List<String> exporters = new ArrayList<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Wayguard.ROOT.resolve("bundles"))) {
      for (Path file : jars) {
        try (JarFile jar = new JarFile(file.toFile())) {
          Attributes headers = jar.getManifest().getMainAttributes();
          String name = String.valueOf(headers.getValue("Bundle-SymbolicName"));
          if (name.startsWith("org.wayguard.") && headers.getValue("Export-Package") != null) {
            exporters.add(name.substring("org.wayguard.".length()));
          }
        }
      }
    }
    assertThat(exporters).containsExactlyInAnyOrderElementsOf(SHARED);
  }
}

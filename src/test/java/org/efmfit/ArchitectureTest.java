package org.efmfit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.efmfit";

  /** The order of docs/architecture.md. The empty name is the root package. */
  private static final List<String> LAYERS =
      List.of(
          "diagnostic",
          "io",
          "network",
          "result",
          "sbml",
          "rates",
          "lp",
          "cone",
          "fit",
          "structure",
          "experiment",
          "analysis",
          "annotation",
          "report",
          "",
          "cli",
          "plugin");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages(ROOT);

  @Test
  void aPackageImportsOnlyThoseAboveIt() {
    for (JavaClass origin : CLASSES) {
      assertThat(layer(origin)).as("the layer of %s", origin.getName()).isNotNegative();
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getPackageName().startsWith(ROOT)) {
          assertThat(layer(target))
              .as(dependency.getDescription())
              .isLessThanOrEqualTo(layer(origin));
        }
      }
    }
  }

  @Test
  void nativeSolversStayBehindTheLpInterface() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".lp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("lpsolve..", "com.google.ortools..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".cli..", ROOT + ".plugin..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void noModelIsSentToJsbmlsOnlineValidator() {
    for (JavaClass origin : CLASSES) {
      assertThat(origin.getMethodCallsFromSelf())
          .noneMatch(call -> call.getName().startsWith("checkConsistency"));
    }
  }

  private static int layer(JavaClass type) {
    String rest = type.getPackageName().substring(ROOT.length());
    return LAYERS.indexOf(rest.isEmpty() ? "" : rest.substring(1).split("\\.")[0]);
  }
}

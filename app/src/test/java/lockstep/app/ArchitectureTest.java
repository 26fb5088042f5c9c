package lockstep.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
          .importPackages("lockstep");

  @Test
  void modulesDependOneWay() {
    noClasses()
        .that()
        .resideInAPackage("lockstep.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("lockstep.simulator..", "lockstep.api..", "lockstep.app..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage("lockstep.simulator..", "lockstep.api..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lockstep.app..")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("lockstep.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lockstep.app.ide..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(PRODUCT);
  }

  @Test
  void theTwoFacesMeetOnlyInMain() {
    noClasses()
        .that()
        .resideOutsideOfPackages("lockstep.app.ide..", "lockstep.app")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lockstep.app.ide..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackages("lockstep.app.cli..", "lockstep.app")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lockstep.app.cli..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .isNotEmpty()
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }
}

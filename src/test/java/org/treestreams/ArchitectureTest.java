package org.treestreams;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The table of packages in the manual's page on the architecture. */
class ArchitectureTest {
  private static final JavaClasses LIBRARY = new ClassFileImporter().importPath("target/classes");

  @Test
  void dependenciesPointDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("beside")
        .definedBy("..format", "..draw", "..search", "..necklace", "..gray")
        .layer("api")
        .definedBy("org.treestreams")
        .layer("families")
        .definedBy("..ordered", "..unordered", "..plane", "..binary")
        .layer("engine")
        .definedBy("..engine")
        .layer("shape")
        .definedBy("..shape")
        .layer("base")
        .definedBy("..internal.math", "..internal.support")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("beside")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("api")
        .mayOnlyBeAccessedByLayers("beside")
        .whereLayer("families")
        .mayOnlyBeAccessedByLayers("api", "beside")
        .whereLayer("engine")
        .mayOnlyBeAccessedByLayers("families", "api", "beside")
        .whereLayer("shape")
        .mayOnlyBeAccessedByLayers("engine", "families", "api", "beside")
        .check(LIBRARY);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  /** Gray codes may look deeper, to count at sizes that restricted families do not reach. */
  @Test
  void whatStandsBesideTheFamiliesKnowsNothingOfTheirEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("..format", "..draw", "..search", "..necklace")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..engine", "..ordered", "..unordered", "..plane", "..binary")
        .check(LIBRARY);
  }
}

package org.treestreams;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** The table of packages in the manual's page on the architecture. */
class ArchitectureTest {
  private static final JavaClasses LIBRARY = new ClassFileImporter().importPath("target/classes");
  private static final Set<String> SERIAL_FORMS = Set.of("SerialForms", "SerialReader", "Shards");

  @Test
  void dependenciesPointDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("beside")
        .definedBy(
            "..format",
            "..newick",
            "..edges",
            "..table",
            "..text",
            "..draw",
            "..search",
            "..necklace",
            "..gray")
        .layer("api")
        .definedBy("org.treestreams")
        .layer("description")
        .definedBy("..description")
        .layer("compose")
        .definedBy("..compose", "..internal.stream")
        .layer("questions")
        .definedBy("..fold", "..states", "..spectrum", "..census", "..bulk", "..colouring")
        .layer("source")
        .definedBy("..source")
        .layer("families")
        .definedBy("..ordered", "..unordered", "..branching", "..plane", "..binary")
        .layer("engine")
        .definedBy("..engine")
        .layer("shape")
        .definedBy("..shape")
        .layer("base")
        .definedBy(
            "..internal.math", "..polynomial", "..internal.support", "..internal.file", "..jit")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("beside")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("api")
        .mayOnlyBeAccessedByLayers("beside")
        .whereLayer("description")
        .mayOnlyBeAccessedByLayers("api")
        .whereLayer("compose")
        .mayOnlyBeAccessedByLayers("api")
        .whereLayer("compose")
        .mayOnlyAccessLayers("source", "base")
        .whereLayer("questions")
        .mayOnlyBeAccessedByLayers("api")
        .whereLayer("families")
        .mayOnlyBeAccessedByLayers("questions", "description", "api", "beside")
        .whereLayer("engine")
        .mayOnlyBeAccessedByLayers("families", "questions", "description", "api", "beside")
        .whereLayer("source")
        .mayOnlyAccessLayers("base")
        .whereLayer("shape")
        .mayOnlyAccessLayers("base")
        .whereLayer("base")
        .mayNotAccessAnyLayer()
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
        .resideInAnyPackage("..format", "..newick", "..edges", "..draw", "..search", "..necklace")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..engine", "..ordered", "..unordered", "..plane", "..binary")
        .check(LIBRARY);
  }

  @Test
  void theExportedPackagesHoldOnlyTheApiAndTheClassesThatSerialFormsName() {
    assertThat(exportedClasses().filter(type -> !type.getModifiers().contains(JavaModifier.PUBLIC)))
        .extracting(JavaClass::getSimpleName)
        .containsExactlyInAnyOrderElementsOf(SERIAL_FORMS);
  }

  /**
   * A family gives cursors and a cursor gives a family, so these two need each other. No other
   * circle may arise. Each serial form counts as a class of its own, but the two that hold a family
   * count as part of it.
   */
  @Test
  void theRootPackageHasOnlyTheCyclesThatItsSignaturesForce() {
    Graph<String, DefaultEdge> uses = new DefaultDirectedGraph<>(DefaultEdge.class);
    Graph<String, DefaultEdge> signatures = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (JavaClass type : LIBRARY.getPackage("org.treestreams").getClasses()) {
      type.getDirectDependenciesFromSelf().forEach(use -> link(uses, type, use.getTargetClass()));
      type.getRawSuperclass().ifPresent(parent -> link(signatures, type, parent));
      type.getMethods().stream()
          .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
          .flatMap(method -> method.getAllInvolvedRawTypes().stream())
          .forEach(named -> link(signatures, type, named));
    }

    assertThat(circles(uses)).isNotEmpty().isEqualTo(circles(signatures));
  }

  private static Stream<JavaClass> exportedClasses() {
    return LIBRARY.stream()
        .filter(type -> !type.getPackageName().startsWith("org.treestreams.internal"))
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  private static void link(Graph<String, DefaultEdge> graph, JavaClass from, JavaClass to) {
    String source = topLevelName(from);
    String target = topLevelName(to);
    if (to.getPackageName().equals("org.treestreams") && !source.equals(target)) {
      Graphs.addEdgeWithVertices(graph, source, target);
    }
  }

  private static String topLevelName(JavaClass type) {
    if (Set.of("Shards", "Rank").contains(type.getSimpleName())) {
      return "Family";
    }
    if (type.getName().startsWith("org.treestreams.SerialForms")) {
      return type.getName();
    }
    return type.getEnclosingClass()
        .map(ArchitectureTest::topLevelName)
        .orElse(type.getSimpleName());
  }

  private static Set<Set<String>> circles(Graph<String, DefaultEdge> graph) {
    return new KosarajuStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets().stream()
            .filter(classes -> classes.size() > 1)
            .collect(Collectors.toSet());
  }
}

package dev.trawl.verify.project;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The map in docs/design.md. */
class LayoutTest {
  /** Each may use only those after it. */
  private static final List<String> LAYERS =
      Stream.of(
              "",
              ".lists",
              ".live",
              ".format",
              ".rewrite",
              ".stream",
              ".search",
              ".select",
              ".compile",
              ".prefilter",
              ".input",
              ".text")
          .map(name -> "dev.trawl" + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.trawl");

  @Test
  void theCoreDependsOnlyDownwards() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      forbid(List.of(LAYERS.get(layer)), LAYERS.subList(0, layer));
    }
  }

  @Test
  void theEnginesKnowNothingOfTheCore() {
    forbid(
        List.of("dev.trawl.spi", "dev.trawl.dense", "dev.trawl.sparse", "dev.trawl.doublearray"),
        LAYERS);
  }

  @Test
  void onlyTheSparseEngineNeedsFastutil() {
    forbid(LAYERS, List.of("it.unimi.."));
  }

  @Test
  void theCommandHasNoCycles() {
    SlicesRuleDefinition.slices()
        .matching("dev.trawl.cli.(*)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  private static void forbid(List<String> users, List<String> used) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(users.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used.toArray(String[]::new))
        .check(CLASSES);
  }
}

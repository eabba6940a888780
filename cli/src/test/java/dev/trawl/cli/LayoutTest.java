package dev.trawl.cli;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.trawl.cli");

  @Test
  void thePackagesHaveNoCycles() {
    SlicesRuleDefinition.slices()
        .matching("dev.trawl.cli.(*)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void noStaticFieldIsAssigned() {
    ArchRuleDefinition.fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}

package dev.trawl.verify.project;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.StreamHandler;
import dev.trawl.spi.Automaton;
import dev.trawl.verify.support.Rules;
import java.util.List;
import java.util.Set;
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
              ".route",
              ".words",
              ".prefilter",
              ".terms",
              ".input",
              ".patterns",
              ".text")
          .map(name -> "dev.trawl" + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.trawl");

  /** The public types that hold a value and no logic, which every layer may use. */
  private static final DescribedPredicate<JavaClass> VALUES =
      belongToAnyOf(Engine.class, Fold.class, StreamHandler.class);

  @Test
  void theCoreDependsOnlyDownwards() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      forbid(List.of(LAYERS.get(layer)), in(LAYERS.subList(0, layer)).and(not(VALUES)));
    }
  }

  @Test
  void theEnginesKnowNothingOfTheCore() {
    Set<JavaClass> automata = CLASSES.get(Automaton.class).getAllSubclasses();
    assertThat(automata).hasSameSizeAs(Rules.ENGINES);
    forbid(automata.stream().map(JavaClass::getPackageName).toList(), in(LAYERS));
    forbid(List.of("dev.trawl.spi"), in(LAYERS));
  }

  @Test
  void onlyTheSparseEngineNeedsFastutil() {
    forbid(LAYERS, in(List.of("it.unimi..")));
  }

  private static DescribedPredicate<JavaClass> in(List<String> packages) {
    return resideInAnyPackage(packages.toArray(String[]::new));
  }

  private static void forbid(List<String> users, DescribedPredicate<JavaClass> used) {
    ArchRuleDefinition.noClasses()
        .that(in(users))
        .should()
        .dependOnClassesThat(used)
        .check(CLASSES);
  }
}

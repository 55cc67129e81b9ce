package org.precedent;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.precedent";

  /** From the top down. The empty name is the root package, which is the public API. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("cli"),
          List.of("server"),
          List.of(""),
          List.of("importing", "tuning", "evaluation"),
          List.of("decoding"),
          List.of("engine.tsc", "engine.stsg", "engine.hiero", "engine.phrase", "rerank"),
          List.of("search", "store"),
          List.of("context"),
          List.of("corpus"),
          List.of("align", "lm", "wordnet", "metrics"),
          List.of("formats"),
          List.of("syntax"),
          List.of("text"),
          List.of("io"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** This also forbids every cycle, since a cycle must go upward or sideways somewhere. */
  @Test
  void aPackageUsesOnlyThoseOnLowerRows() {
    List<String> violations = new ArrayList<>();
    for (JavaClass user : CLASSES) {
      String from = packageOf(user);
      int row = rowOf(from);
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass().getBaseComponentType();
        if (used.getPackageName().startsWith(ROOT)
            && !packageOf(used).equals(from)
            && rowOf(packageOf(used)) <= row) {
          violations.add(dependency.getDescription());
        }
      }
    }
    assertThat(CLASSES).isNotEmpty();
    assertThat(violations).isEmpty();
  }

  @Test
  void onlyTheStoreUsesSqlAndLucene() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".store..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "org.h2..", "org.jooq..", "org.apache.lucene..")
        .check(CLASSES);
  }

  @Test
  void staticFieldsAreFinal() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CLASSES);
  }

  /** The name as the rows have it. The generated schema counts as part of the store. */
  private static String packageOf(JavaClass type) {
    String name = type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.", "");
    return name.startsWith("store.") ? "store" : name;
  }

  private static int rowOf(String name) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the package " + name + " is on no row"));
  }
}

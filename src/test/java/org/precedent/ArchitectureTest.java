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
          List.of("project.review"),
          List.of("project.lint"),
          List.of("project"),
          List.of("project.layout", "draft"),
          List.of(""),
          List.of("importing", "tuning", "evaluation"),
          List.of("training", "audit"),
          List.of("decoding"),
          List.of("engine.published", "engine.forest"),
          List.of("engine.tsc", "engine.stsg", "engine.hiero", "engine.phrase", "rerank"),
          List.of("search", "store"),
          List.of("store.derived"),
          List.of("store.record"),
          List.of("store.schema", "snapshot"),
          List.of("context", "lexical"),
          List.of("corpus"),
          List.of("align", "lm", "wordnet", "metrics"),
          List.of("formats.terms"),
          List.of("formats.files"),
          List.of("formats.keyed", "formats.markup", "formats.record"),
          List.of("formats.join"),
          List.of("formats.table"),
          List.of("formats.gettext", "formats.xml"),
          List.of("formats.units"),
          List.of("formats.bytes"),
          List.of("formats"),
          List.of("syntax.corenlp"),
          List.of("syntax"),
          List.of("text.render"),
          List.of("text.habits"),
          List.of("text.tokenize"),
          List.of("text.message"),
          List.of("text", "chat"),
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
  void onlyTheStoreUsesSql() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".store..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "org.h2..", "org.jooq..")
        .check(CLASSES);
  }

  @Test
  void onlyTheSnapshotUsesLucenesIndex() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".snapshot")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.lucene.index..", "org.apache.lucene.search..")
        .check(CLASSES);
  }

  @Test
  void aClassNameMeansOneThing() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !packageOf(type).equals("store.schema"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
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

  /** The name as the rows have it. Each subpackage is a room, but the generated schema is one. */
  private static String packageOf(JavaClass type) {
    String name = type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.", "");
    return name.startsWith("store.schema") ? "store.schema" : name;
  }

  private static int rowOf(String name) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the package " + name + " is on no row"));
  }
}

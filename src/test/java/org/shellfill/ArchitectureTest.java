package org.shellfill;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.shellfill");

  /** Nothing that measures may use {@code theory}, so that agreement with it is evidence. */
  @ParameterizedTest(name = "{0} uses only [{1}]")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stencil    | ''
          theory     | stencil
          strip      | stencil
          image      | ''
          inpaint    | stencil image
          walk       | stencil
          simd       | stencil strip image inpaint
          opencl     | stencil strip image inpaint
          harness    | ''
          report     | harness
          experiment | stencil theory strip walk image inpaint harness
          """)
  void eachPackageUsesOnlyItsAllowance(String user, String allowed) {
    String[] permitted =
        Stream.of((user + " " + allowed).strip().split(" "))
            .map(name -> "org.shellfill." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(permitted[0])
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.shellfill..").and(not(resideInAnyPackage(permitted))))
        .check(CLASSES);
  }

  @ParameterizedTest(name = "only {1} uses {0}")
  @CsvSource({
    "jdk.incubator.vector, simd",
    "org.jocl, opencl",
    "org.knowm.xchart, report",
    "picocli, cli"
  })
  void eachLibraryHasOneUser(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.shellfill." + user + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.shellfill.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}

package org.catwalk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** From the top down, as in docs/architecture.md. The empty name is the root package. */
    private static final List<String> LAYERS = List.of(
            "launcher",
            "ide",
            "cli",
            "",
            "lesson",
            "export",
            "analysis",
            "semantics",
            "formalism",
            "lexicon",
            "parsing",
            "grammar",
            "figure",
            "deduction",
            "category",
            "lambda",
            "weight",
            "source",
            "limit",
            "text",
            "traversal");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Catwalk.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(List<String> layers) {
        return layers.stream()
                .map(layer -> layer.isEmpty() ? "org.catwalk" : "org.catwalk." + layer + "..")
                .toArray(String[]::new);
    }

    @Test
    void everyPackageIsInALayer() {
        classes().should().resideInAnyPackage(packages(LAYERS)).check(CLASSES);
    }

    @Test
    void importsPointDownOnly() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheIdeTouchesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.catwalk.ide..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.fxmisc..", "atlantafx..")
                .check(CLASSES);
    }

    @Test
    void theModelsNeedNoWindow() {
        noClasses()
                .that()
                .resideInAPackage("org.catwalk.ide.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..")
                .check(CLASSES);
    }

    @Test
    void onlyTheListKnowsAFormalism() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.catwalk.formalism..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.catwalk.formalism.*..")
                .check(CLASSES);
        slices().matching("org.catwalk.formalism.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}

package org.tortrix.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> !location.matches(Pattern.compile(".*(test-classes|testkit).*")))
            .importPackages("org.tortrix");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("app")
                .definedBy("org.tortrix.app..")
                .layer("studies")
                .definedBy("org.tortrix.studies..")
                .layer("models")
                .definedBy("org.tortrix.models..")
                .layer("forest")
                .definedBy("org.tortrix.forest..")
                .layer("weather")
                .definedBy("org.tortrix.weather..")
                .layer("terrain")
                .definedBy("org.tortrix.terrain..")
                .layer("core")
                .definedBy("org.tortrix.core..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("studies")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("models")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("forest")
                .mayOnlyBeAccessedByLayers("app", "models")
                .whereLayer("weather")
                .mayOnlyBeAccessedByLayers("app", "models")
                .whereLayer("terrain")
                .mayOnlyBeAccessedByLayers("app", "models")
                .ensureAllClassesAreContainedInArchitecture()
                .check(MAIN);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.tortrix.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void modelsKnowNothingOfOneAnother() {
        slices().matching("org.tortrix.models.(*)..")
                .should()
                .notDependOnEachOther()
                .check(MAIN);
    }

    @Test
    void modelsNeitherTouchTheDiskNorPrint() {
        noClasses()
                .that()
                .resideInAPackage("org.tortrix.models..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(MAIN);
    }

    @Test
    void randomNumbersComeOnlyFromKeyedStreams() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tortrix.app..")
                .should()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(ThreadLocalRandom.class)
                .check(MAIN);
    }
}

package io.ifcegress.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("io.ifcegress");

    /** What each module may use, besides whatever the modules that it names may use. */
    private static final Map<String, List<String>> MAY_USE = Map.of(
            "testmodels", List.of(),
            "geometry", List.of("org.locationtech.jts.."),
            "routing", List.of("geometry", "org.jgrapht.."),
            "fire", List.of("geometry"),
            "risk", List.of("routing", "fire", "org.apache.commons.math3.."),
            "assessment",
                    List.of(
                            "risk",
                            "com.fasterxml.jackson..",
                            "org.yaml.snakeyaml..",
                            "org.apache.commons..",
                            "org.dhatim.fastexcel.."),
            "report",
                    List.of(
                            "assessment",
                            "gg.jte..",
                            "javax.xml.stream..",
                            "javax.imageio..",
                            "org.apache.poi..",
                            "org.apache.xmlbeans..",
                            "org.openxmlformats.."),
            "cli", List.of("report", "picocli..", "me.tongfei.progressbar..", "com.sun.net.httpserver.."));

    @Test
    void everyModuleIsInTheTable() {
        assertThat(PRODUCT.stream().map(type -> type.getPackageName().split("\\.", -1)[2]))
                .hasSameElementsAs(MAY_USE.keySet());
    }

    @Test
    void dependenciesRunOneWay() {
        for (String module : MAY_USE.keySet()) {
            String[] allowed = Stream.concat(Stream.of("java..", "org.jspecify.."), reach(module))
                    .toArray(String[]::new);
            classes()
                    .that()
                    .resideInAPackage(packageOf(module))
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(allowed)
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyGeometryAndTheMarkUpKnowIfcEntities() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packageOf("geometry"), "io.ifcegress.report.internal.ifc")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.ifcegress\\.geometry\\.internal\\.(step\\.(Entity|Value)|ifc\\.).*")
                .check(PRODUCT);
    }

    @Test
    void enginesTouchNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(packageOf("routing"), packageOf("fire"), packageOf("risk"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "..internal.step..")
                .check(PRODUCT);
    }

    @Test
    void theResultsAreTheOnlyPublicPackage() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackageName).filter(name -> !name.contains(".internal")))
                .containsOnly("io.ifcegress.assessment");
    }

    @Test
    void bimserverIsNotOnTheClassPath() {
        assertThat(Main.class.getResource("/org/bimserver/")).isNull();
    }

    private static Stream<String> reach(String used) {
        return MAY_USE.containsKey(used)
                ? Stream.concat(
                        Stream.of(packageOf(used)), MAY_USE.get(used).stream().flatMap(ArchitectureTest::reach))
                : Stream.of(used);
    }

    private static String packageOf(String module) {
        return "io.ifcegress." + module + "..";
    }
}

package io.ifcegress.bimservercli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void thePluginIsAThinLayerOverTheAssessment() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "org.bimserver..",
                        "org.eclipse.emf..",
                        "io.ifcegress.plugin..",
                        "io.ifcegress.report..",
                        "io.ifcegress.assessment..",
                        "io.ifcegress.core..")
                .check(new ClassFileImporter().importPackages("io.ifcegress.plugin"));
    }

    @Test
    void theJarHasOnePomAndNoClassThatTheServerHasToo() throws IOException {
        List<String> names;
        try (var jar = new ZipFile(BimserverMain.built(Installation.JAR).toFile())) {
            names = jar.stream().map(ZipEntry::getName).toList();
        }

        assertThat(names).filteredOn(name -> name.endsWith("pom.xml")).hasSize(1);
        for (var library : BimserverMain.built("server").toFile().listFiles()) {
            try (var jar = new ZipFile(library)) {
                var theirs = jar.stream().map(ZipEntry::getName).collect(Collectors.toSet());
                assertThat(names.stream().filter(theirs::contains))
                        .as(library.getName())
                        // Annotations that only the compiler reads.
                        .noneMatch(name -> name.endsWith(".class") && !name.startsWith("org/jspecify/"));
            }
        }
    }
}

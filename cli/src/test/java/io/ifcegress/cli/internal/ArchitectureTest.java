package io.ifcegress.cli.internal;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.settings.internal.FireSettings;
import io.ifcegress.settings.internal.RiskSettings;
import io.ifcegress.settings.internal.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("io.ifcegress");

    /** What each module may use, besides whatever the modules that it names may use. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            uses("testmodels"),
            uses("core"),
            uses("geometry", "core", "org.locationtech.jts.."),
            uses("ifc", "geometry"),
            uses("routing", "geometry", "org.jgrapht.."),
            uses("rules", "routing"),
            uses("fire", "geometry"),
            uses("risk", "routing", "fire", "org.apache.commons.math3.."),
            uses("settings", "rules", "org.yaml.snakeyaml..", "org.apache.commons..", "org.dhatim.fastexcel.."),
            uses("assessment", "ifc", "rules", "risk", "settings", "com.fasterxml.jackson..", "com.ezylang.evalex.."),
            uses(
                    "report",
                    "assessment",
                    "gg.jte..",
                    "javax.xml.stream..",
                    "javax.imageio..",
                    "org.apache.poi..",
                    "org.apache.pdfbox..",
                    "org.apache.fontbox..",
                    "org.apache.xmlbeans..",
                    "org.openxmlformats.."),
            uses("advice", "report"),
            uses("workbench", "advice", "com.sun.net.httpserver.."),
            uses("cli", "workbench", "picocli..", "me.tongfei.progressbar.."));

    /** The released API has the way in and the results in one package. The stages lie between the two. */
    private static final Set<String> WAY_IN = Set.of(
            Assessor.class.getName(), Assessor.Builder.class.getName(), Model.class.getName(), Options.class.getName());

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
    void noPackagesFormACycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        if (!type.getPackageName().startsWith("io.ifcegress.")) {
                            return SliceIdentifier.ignore();
                        }
                        return SliceIdentifier.of(
                                WAY_IN.contains(type.getName()) ? "the way in" : type.getPackageName());
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void everyPackageSaysWhatLivesThere() throws IOException {
        assertThat(Run.mainSources().stream()
                        .filter(file -> file.toString().endsWith(".java"))
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct())
                .isNotEmpty()
                .allMatch(Files::exists);
    }

    @Test
    void noStageReadsTheSettings() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..assessment.internal.pipeline",
                        "..assessment.internal.checks",
                        "..assessment.internal.results")
                .should()
                .accessClassesThat()
                .belongToAnyOf(
                        RiskSettings.class,
                        FireSettings.class,
                        Settings.Protection.class,
                        Settings.BuildingFacts.class,
                        Settings.Evacuation.class)
                .orShould()
                .accessClassesThat()
                .haveFullyQualifiedName(Settings.class.getName())
                .check(PRODUCT);
    }

    @Test
    void hostsCheckAModelThroughThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage(packageOf("cli"), packageOf("workbench"))
                .should()
                .callMethodWhere(target(owner(type(Pipeline.class))).and(target(nameMatching("check|inspect"))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheImporterAndTheMarkUpKnowIfcEntities() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packageOf("ifc"), "io.ifcegress.report.internal.ifc")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.ifcegress\\.ifc\\.internal\\.(step\\.(Entity|Value)|entities\\.).*")
                .check(PRODUCT);
    }

    @Test
    void enginesTouchNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(packageOf("routing"), packageOf("rules"), packageOf("fire"), packageOf("risk"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "..internal.step..")
                .check(PRODUCT);
    }

    @Test
    void theApiAndTheReportAreTheOnlyPublicPackages() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackageName).filter(name -> !name.contains(".internal")))
                .containsOnly("io.ifcegress.assessment", "io.ifcegress.report");
    }

    @Test
    void bimserverIsNotOnTheClassPath() {
        assertThat(Main.class.getResource("/org/bimserver/")).isNull();
    }

    private static Map.Entry<String, List<String>> uses(String module, String... used) {
        return Map.entry(module, List.of(used));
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

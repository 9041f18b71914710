package io.ifcegress.report.internal.bcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.report.internal.Checks;
import io.ifcegress.report.internal.Tools;
import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class BcfTest {
    @TempDir
    Path folder;

    private Results results;

    private record Topic(String folder, Document markup, Document viewpoint) {}

    @Test
    void everyFindingIsATopicWithItsWordsAndElements() throws Exception {
        List<Topic> topics = check(office("Exit", 0.6));

        assertThat(topics).hasSameSizeAs(results.findings());
        FindingResult finding = results.findings().stream()
                .filter(each -> each.code().equals("door-width"))
                .findFirst()
                .orElseThrow();
        Topic topic = narrowDoor(topics);
        assertThat(at(topic.markup(), "/Markup/Topic/Description"))
                .contains(finding.message(), finding.remedy(), finding.clause());
        assertThat(at(topic.markup(), "/Markup/Topic/@TopicType")).isEqualTo("Error");
        assertThat(at(topic.markup(), "/Markup/Topic/@Guid")).isEqualTo(topic.folder());
        assertThat(at(topic.markup(), "/Markup/Viewpoints/@Guid")).isEqualTo(at(topic.viewpoint(), "/*/@Guid"));
        assertThat(at(topic.viewpoint(), "//Selection/Component/@IfcGuid"))
                .isEqualTo(results.doors().get(0).guid());
    }

    @Test
    void theCameraLooksAtTheDoorInWorldMetres() throws Exception {
        Document view = narrowDoor(
                        check(office("Exit", 0.6).unit(LengthUnit.MILLIMETRE).movedTo(5000, -7000, 120)))
                .viewpoint();

        // The door is at (4, 0) of the moved plan, and its middle is 1 m above the floor.
        Vec toDoor = new Vec(5004, -7000, 121).minus(vector(view, "CameraViewPoint"));
        Vec forward = vector(view, "CameraDirection");
        assertThat(toDoor.minus(forward.times(toDoor.length())).length()).isLessThan(0.2);
        assertThat(toDoor.length()).isBetween(3.0, 10.0);
        assertThat(forward.dot(vector(view, "CameraUpVector"))).isCloseTo(0, within(1e-9));
        assertThat(vector(view, "Location").z()).isEqualTo(122);
    }

    @Test
    void aFaultKeepsItsTopicWhenItsFiguresChange() throws Exception {
        Topic before = narrowDoor(check(office("Exit", 0.6)));
        Topic after = narrowDoor(check(office("Exit", 0.7)));

        assertThat(at(after.markup(), "//Description")).isNotEqualTo(at(before.markup(), "//Description"));
        assertThat(after.folder()).isEqualTo(before.folder());
    }

    @Test
    void anIndependentReaderFindsTheTopicsAndTheirPictures() throws Exception {
        Topic narrow = narrowDoor(check(office("Exit", 0.6)));

        JsonNode topics = Tools.JSON.readTree(Tools.run(folder, "bcf-topics.js", "issues.bcf"));

        assertThat(topics).hasSameSizeAs(results.findings()).anySatisfy(topic -> {
            assertThat(topic.get("title").asText()).startsWith("Door \"Exit\"");
            assertThat(topic.at("/selected/0").asText())
                    .isEqualTo(results.doors().get(0).guid());
            assertThat(topic.at("/camera/field_of_view").asInt()).isEqualTo(60);
        });
        try (var zip = new ZipFile(folder.resolve("issues.bcf").toFile())) {
            BufferedImage picture = ImageIO.read(
                    zip.getInputStream(zip.getEntry(narrow.folder() + "/" + at(narrow.markup(), "//Snapshot"))));
            // The violet ring that picks out the door.
            assertThat(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                    .contains(0xff7a1fd1);
        }
    }

    @Test
    void aNameStaysText() throws Exception {
        Topic topic = narrowDoor(check(office("</Title>&amp;]]>\u0001\u001b Выход", 0.6)));

        assertThat(at(topic.markup(), "//Title"))
                .contains("</Title>&amp;]]>", "Выход")
                .doesNotContainPattern("\\p{Cc}");
    }

    private static TestBuilding office(String door, double widthM) {
        var building = new TestBuilding("Office");
        building.storey("Ground", 0)
                .room("1", "Office", 0, 0, 8, 6)
                .occupants(6)
                .door(door, 4, 0, widthM);
        return building;
    }

    private List<Topic> check(TestBuilding building) throws Exception {
        results = Checks.write(building.writeTo(folder.resolve("model.ifc")), folder);
        List<Topic> topics = new ArrayList<>();
        try (var zip = new ZipFile(folder.resolve("issues.bcf").toFile())) {
            assertThat(at(parse(zip, "bcf.version"), "/Version/@VersionId")).isEqualTo("2.1");
            for (String name : zip.stream().map(ZipEntry::getName).toList()) {
                if (name.endsWith("/markup.bcf")) {
                    String id = name.substring(0, name.indexOf('/'));
                    Document markup = parse(zip, name);
                    topics.add(new Topic(id, markup, parse(zip, id + "/" + at(markup, "//Viewpoints/Viewpoint"))));
                }
            }
        }
        return topics;
    }

    private static Topic narrowDoor(List<Topic> topics) {
        return topics.stream()
                .filter(topic -> at(topic.markup(), "//Labels").equals("door-width"))
                .findFirst()
                .orElseThrow();
    }

    private static Document parse(ZipFile zip, String name) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(zip.getInputStream(zip.getEntry(name)));
    }

    private static Vec vector(Document document, String name) {
        return new Vec(
                Double.parseDouble(at(document, "//" + name + "/X")),
                Double.parseDouble(at(document, "//" + name + "/Y")),
                Double.parseDouble(at(document, "//" + name + "/Z")));
    }

    private static String at(Document document, String path) {
        try {
            return XPathFactory.newInstance().newXPath().evaluate(path, document);
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(e);
        }
    }
}

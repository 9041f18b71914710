package io.ifcegress.report.internal.bcf;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the findings as BCF 2.1, a topic for each. */
public final class Bcf {
    /** BCF demands a date. A fixed one keeps the bytes the same from run to run. */
    private static final String CREATED = "2000-01-01T00:00:00";

    private static final int LONGEST_TITLE = 120;

    private Bcf() {}

    public static void write(Results results, Words words, OutputStream out) throws IOException {
        write(results, new Headline(results, words).findings(), words, out);
    }

    /** With these topics in place of the results' findings. */
    public static void write(Results results, List<FindingResult> findings, Words words, OutputStream out)
            throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            add(
                    zip,
                    "bcf.version",
                    Xml.of("Version", Xml.text("DetailedVersion", "2.1")).with("VersionId", "2.1"));
            var viewpoints = new Viewpoints(results);
            var snapshots = new Snapshots(results, words);
            Map<String, Integer> timesSeen = new HashMap<>();

            for (int i = 0; i < findings.size(); i++) {
                FindingResult finding = findings.get(i);
                // No figure is part of the id, so that a fault keeps its topic from one revision to the next.
                String subject = finding.code() + "/" + String.join(",", new TreeSet<>(finding.guids()));
                String topic = uuid(subject + "/" + timesSeen.merge(subject, 1, Integer::sum));
                String view = uuid(topic + "/viewpoint");
                // Some readers find topics by their folders' own entries.
                add(zip, topic + "/", new byte[0]);
                Optional<byte[]> snapshot = snapshots.of(finding.guids());
                List<Xml> files = new ArrayList<>(List.of(Xml.text("Viewpoint", "viewpoint.bcfv")));
                if (snapshot.isPresent()) {
                    files.add(Xml.text("Snapshot", "snapshot.png"));
                    add(zip, topic + "/snapshot.png", snapshot.get());
                }
                Xml markup = Xml.of(
                        "Markup",
                        Xml.of(
                                "Header",
                                Xml.of(
                                        "File",
                                        Xml.text("Filename", results.model().file()))),
                        topic(finding, i, words).with("Guid", topic),
                        Xml.of("Viewpoints", files).with("Guid", view));
                add(zip, topic + "/markup.bcf", markup);
                add(zip, topic + "/viewpoint.bcfv", viewpoints.of(view, finding.guids()));
            }
        }
        bytes.writeTo(out);
    }

    private static Xml topic(FindingResult finding, int index, Words words) {
        String description = finding.message() + "\n\n" + words.get("bcf.remedy", finding.remedy());
        if (finding.clause() != null) {
            description += "\n\n" + words.get("bcf.clause", finding.clause());
        }
        Kind kind = switch (finding.severity()) {
            case ERROR -> new Kind("Error", "High");
            case WARNING -> new Kind("Warning", "Normal");
            case NOTE -> new Kind("Info", "Low");
        };
        return Xml.of(
                        "Topic",
                        Xml.text("Title", title(finding.message())),
                        Xml.text("Priority", kind.priority()),
                        Xml.text("Index", String.valueOf(index)),
                        Xml.text("Labels", finding.code()),
                        Xml.text("CreationDate", CREATED + "Z"),
                        Xml.text("CreationAuthor", "ifc-egress"),
                        Xml.text("Description", description))
                .with("TopicType", kind.type())
                .with("TopicStatus", "Open");
    }

    private record Kind(String type, String priority) {}

    private static String title(String message) {
        String line = message.replaceAll("\\s+", " ");
        if (line.length() <= LONGEST_TITLE) {
            return line;
        }
        int lastBlank = line.lastIndexOf(' ', LONGEST_TITLE - 1);
        return line.substring(0, lastBlank > LONGEST_TITLE / 2 ? lastBlank : LONGEST_TITLE - 1) + "…";
    }

    private static String uuid(String seed) {
        return UUID.nameUUIDFromBytes(("ifc-egress/" + seed).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static void add(ZipOutputStream zip, String name, Xml root) throws IOException {
        add(zip, name, root.asDocument());
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.parse(CREATED));
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
    }
}

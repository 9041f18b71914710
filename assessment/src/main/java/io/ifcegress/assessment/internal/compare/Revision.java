package io.ifcegress.assessment.internal.compare;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.settings.internal.text.UserFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of some results that is compared. What an earlier release did not write is null. */
public record Revision(
        Verdict verdict,
        Evacuation evacuation,
        @Nullable Risk risk,
        @Nullable SafeEgress safeEgress,
        List<Space> spaces,
        List<Door> doors,
        List<Finding> findings) {
    private static final int MOST_BYTES = 500_000_000;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    public Revision {
        Objects.requireNonNull(verdict, "verdict");
        Objects.requireNonNull(evacuation, "evacuation");
        spaces = List.copyOf(spaces);
        doors = List.copyOf(doors);
        findings = List.copyOf(findings);
    }

    /** As in {@link Results}. */
    public record Evacuation(
            int stranded,
            @Nullable Double totalTime,
            @Nullable Double congestionTime) {}

    /** As in {@link Results}. */
    public record Risk(double individual, @Nullable Loss loss) {}

    /** As in {@link Results}. */
    public record Loss(double area, @Nullable Double money) {}

    /** As in {@link Results}. */
    public record SafeEgress(@Nullable Double margin) {}

    /** As in {@link Results}. */
    public record Space(
            String guid,
            String name,
            String longName,
            @Nullable Double travelDistance,
            @Nullable Double egressTime,
            @Nullable Double risk) {}

    /** As in {@link Results}. */
    public record Door(String guid, String name, @Nullable Double queueTime) {}

    /** As in {@link Results}. */
    public record Finding(String code, FindingResult.Level severity, List<String> guids, String message) {
        public Finding {
            Objects.requireNonNull(severity, "severity");
            guids = List.copyOf(guids);
        }
    }

    public static Revision of(Results results) {
        return MAPPER.convertValue(completed(MAPPER.valueToTree(results)), Revision.class);
    }

    private static JsonNode completed(JsonNode results) {
        if (results instanceof ObjectNode whole) {
            whole.putIfAbsent("safeEgress", whole.nullNode());
            if (whole.get("risk") instanceof ObjectNode risk) {
                risk.putIfAbsent("loss", risk.nullNode());
            }
        }
        return results;
    }

    /** From a results.json, in any of the encodings that a shell may have saved it in. */
    public static Revision read(Path file) {
        try {
            String text = UserFiles.decode(UserFiles.read(file, MOST_BYTES), file.toString());
            if (MAPPER.readTree(text).path("formatVersion").asInt() != Results.FORMAT_VERSION) {
                throw new BadInputException("assessment.compare.format", file.toString(), "" + Results.FORMAT_VERSION);
            }
            return MAPPER.treeToValue(completed(MAPPER.readTree(text)), Revision.class);
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    "assessment.compare.unreadable",
                    file.toString(),
                    "" + (e.getLocation() == null ? 1 : e.getLocation().getLineNr()));
        }
    }
}

package example;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Results;
import java.nio.file.Path;

/** Prints the verdict and the findings for the model that it is given. */
public final class CheckModel {
    private CheckModel() {}

    public static void main(String[] arguments) throws InvalidInputException {
        Assessor assessor = Assessor.withSettingsText("building: {class: F4.1}");
        Results results = assessor.check(Path.of(arguments[0]));
        System.out.println(results.verdict() + ", " + results.evacuation().people() + " people");
        results.findings().forEach(finding -> System.out.println(finding.code() + ": " + finding.message()));
    }
}

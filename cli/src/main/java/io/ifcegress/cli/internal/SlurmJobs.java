package io.ifcegress.cli.internal;

import io.ifcegress.report.internal.files.OutputFile;
import java.util.List;
import java.util.stream.Collectors;

/** The scripts that run a check, or its FDS cases, as a job array on a Slurm cluster. */
final class SlurmJobs {
    private static final String HEAD = """
        #!/bin/sh
        # Add your partition, account and time limit. A task that was killed goes on where it stopped if it is run again.
        #SBATCH --job-name=%s
        #SBATCH --output=%1$s-%s.log
        #SBATCH --cpus-per-task=2
        %sset -eu
        """;

    private SlurmJobs() {}

    /** The arguments are those of the whole check. */
    static List<OutputFile> ofCheck(List<String> arguments, int shards) {
        return List.of(
                OutputFile.ofText(
                        "shards.sbatch",
                        array("egress-shard", shards) + "\"${EGRESS:-egress}\" check --shard \"$SLURM_ARRAY_TASK_ID/"
                                + shards + "\" --threads \"${SLURM_CPUS_PER_TASK:-2}\" --out shards "
                                + quoted(arguments) + "\n"),
                OutputFile.ofText("merge.sbatch", last("egress-merge", "merge shards --out results")),
                OutputFile.ofText("submit.sh", submit("shards.sbatch", "merge.sbatch")));
    }

    /** The cases lie beside the scripts. */
    static List<OutputFile> ofFds(List<String> arguments, List<String> cases) {
        return List.of(
                OutputFile.ofText(
                        "fds.sbatch",
                        array("egress-fds", cases.size()) + "set -- " + quoted(cases)
                                + "\nshift \"$((SLURM_ARRAY_TASK_ID - 1))\"\nOMP_NUM_THREADS=${SLURM_CPUS_PER_TASK:-2} \"${FDS:-fds}\" \"$1\"\n"),
                OutputFile.ofText(
                        "fds-merge.sbatch",
                        last("egress-fds-merge", "check --fire-results . --out fds-results " + quoted(arguments))),
                OutputFile.ofText("submit-fds.sh", submit("fds.sbatch", "fds-merge.sbatch")));
    }

    private static String array(String name, int tasks) {
        return HEAD.formatted(name, "%a", "#SBATCH --array=1-" + tasks + "\n");
    }

    private static String last(String name, String command) {
        return HEAD.formatted(name, "%j", "") + "\"${EGRESS:-egress}\" " + command + "\n";
    }

    private static String submit(String array, String then) {
        return """
            #!/bin/sh
            # Run this with sh. EGRESS and FDS name the two programs, if they are not on the path.
            set -eu
            cd "$(dirname "$0")"
            array=$(sbatch --parsable %s)
            sbatch --dependency="afterany:${array%%%%;*}" %s
            """.formatted(array, then);
    }

    /** In single quotes the shell reads nothing but the closing one. */
    private static String quoted(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}

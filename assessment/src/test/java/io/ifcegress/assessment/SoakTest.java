package io.ifcegress.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.TestBuilding;
import java.lang.management.ManagementFactory;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

/** A server assesses one revision after another for months, so nothing of one may be kept. */
class SoakTest {
    private static final int WARM_UP = 20;
    private static final int ASSESSMENTS = 200;

    /** 2.5 kB for each assessment, which is far less than its model or its results. */
    private static final long SLACK_BYTES = 500_000;

    @Test
    void twoHundredAssessmentsLeaveNoThreadsAndNoMemoryBehind() throws InvalidInputException {
        assess(0, WARM_UP);
        long threads = ownThreads();
        long bytes = retainedBytes();

        assess(WARM_UP, WARM_UP + ASSESSMENTS);

        assertThat(ownThreads()).isLessThanOrEqualTo(threads);
        assertThat(retainedBytes() - bytes).isLessThan(SLACK_BYTES);
    }

    /** Each revision differs in its names, sizes and settings, so that a cache keyed by any of them would grow. */
    private static void assess(int from, int to) throws InvalidInputException {
        for (int revision = from; revision < to; revision++) {
            var building = new TestBuilding("Revision " + revision);
            var ground = building.storey("Ground", 0);
            ground.room("A" + revision, "Office", 0, 2, 6, 6 + revision / 100.0).door("D" + revision, 3, 2, 1);
            ground.room("C", "Corridor", 0, 0, 6, 2).door("Exit", 0, 1, 1.4);

            Results results = Assessor.withSettingsText("spaces: [{match: A" + revision + ", occupants: 4}]")
                    .check(revision + ".ifc", building.bytes());

            assertThat(results.evacuation().people()).isEqualTo(4);
            assertThat(results.risk().scenarios()).isNotEmpty();
        }
    }

    /** The JVM's common pool starts and retires its workers as it likes, so they are only held to its size. */
    private static long ownThreads() {
        var names = Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .toList();
        long workers = names.stream()
                .filter(name -> name.startsWith("ForkJoinPool.commonPool"))
                .count();
        assertThat(workers).isLessThanOrEqualTo(2L * ForkJoinPool.getCommonPoolParallelism() + 2);
        return names.size() - workers;
    }

    private static long retainedBytes() {
        var memory = ManagementFactory.getMemoryMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            memory.gc();
            least = Math.min(least, memory.getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}

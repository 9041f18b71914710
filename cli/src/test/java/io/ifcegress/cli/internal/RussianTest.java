package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RussianTest {
    @TempDir
    Path folder;

    @Test
    void theSummaryAndTheFilesAreInRussian() {
        Run run = egress("check", Run.NARROW_SCHOOL, "--lang", "ru", "--out", folder, "--set=fire.model=analytical");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out())
                .contains("Не соответствует", "43 помещения, 41 дверь, 5 выходов", "0,70 м в свету", "Q_в");
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("имеет в свету 0,70 м");
    }

    @Test
    void soAreRefusalsAndTheHelp() throws IOException {
        Path settings = Files.writeString(folder.resolve("s.yaml"), "\nspaces: [{match: hotels}]");

        egress("check", Run.SCHOOL, "--config", settings, "--lang=ru")
                .assertRefused("s.yaml, строка 2: нет помещения, подходящего под «hotels»");
        egress("--lang", "ru", "check", Run.SCHOOL, "--zzz").assertRefused("Неизвестный ключ");
        egress("check", Run.SCHOOL, "--lang", "xx").assertRefused("\"xx\"");
        assertThat(egress("check", "--lang", "ru", "--help").out()).contains("Запуск:", "Язык: en или ru", "справку");
    }

    @Test
    void russianSettingsFromInitAreReadBack() {
        Path model = Samples.office().writeTo(folder.resolve("model.ifc"));
        Path settings = folder.resolve("s.yaml");
        egress("init", model, "--out", settings, "--lang", "ru");

        assertThat(settings).content(StandardCharsets.UTF_8).contains("ПРИНЯТЫ УСЛОВНО");
        assertThat(egress("check", model, "--config", settings, "--out", folder).exitCode())
                .isZero();
    }
}

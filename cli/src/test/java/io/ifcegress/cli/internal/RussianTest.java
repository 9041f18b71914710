package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;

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
    void theSummaryAndTheFilesAreInRussian() throws IOException {
        Run run = egress("check", Run.NARROW_SCHOOL, "--lang", "ru", "--out", folder);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out())
                .contains("Не соответствует", "43 помещения, 41 дверь, 5 выходов", "0,70 м в свету", "Q_в");
        assertThat(Files.readString(folder.resolve("report.html")).replaceAll("(?s)<(style|script|svg).*?</\\1>", ""))
                .contains(
                        "имеет в свету 0,70 м, а требуется 0,90 м",
                        "СП 1.13130.2020, 7.12.3",
                        "общеобразовательные учреждения")
                .doesNotContain("Order 382", "Q<sub>B");
        assertThat(Files.readString(folder.resolve("doors.csv"))).contains(";D203;First floor;0,8;0,7;0,9;");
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

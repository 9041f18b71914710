package io.ifcegress.settings.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoomScheduleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Number,Name,Occupants\n101,Office,4\n102,\"Hall, large\",120\n",
                "sep=;\r\nRoom schedule, rev. B;;\r\n;;\r\nOCCUPANTS ; Area;Room No.\r\n4;18,5;101\r\n;;\r\n120,00;200;102\r\n",
                "Number\tArea per person\tOccupancy\nLevel 1\n101\t6\t4\n103\t\t-\n\t\t4\n102\t1\t120\nGrand total: 3\t\t124",
                "Number,Occupants\n101,4\n\nNumber,Occupants\n102,120\n"
            })
    void theSameScheduleSavedInManyWays(String csv) throws IOException {
        assertThat(read(csv.getBytes(UTF_8))).containsExactly("101=4", "102=120");
    }

    @Test
    void aRussianForm() throws IOException {
        String csv = """
                Экспликация помещений;;;;
                № п/п;Номер помещения;Наименование;Площадь, м²;Кол-во людей, чел.
                1;2;3;4;5
                1;1.01;Кабинет;18,5;3
                2;1.02;Зал;2 000,0;1\u00a0200
                ;Итого;;;1 203
                """;

        assertThat(read(csv.getBytes(Charset.forName("windows-1251")))).containsExactly("1.01=3", "1.02=1200");
    }

    @Test
    void aRoomWhoseCellsHappenToCountUpIsNotTakenForTheColumnsNumbers() throws IOException {
        assertThat(read("Floor,Number,Occupants\n1,1,8\n1,2,3".getBytes(UTF_8))).containsExactly("1=8", "2=3");
    }

    @Test
    void aFormMayRepeatItsColumnsNumbersOnEachPage() throws IOException {
        assertThat(read("Floor,Number,Occupants\n1,2,3\n1,101,8\n1,2,3\n2,201,5".getBytes(UTF_8)))
                .containsExactly("101=8", "201=5");
    }

    @Test
    void aGlobalIdComesFirstAndANamePartsRoomsThatShareANumber() throws IOException {
        String csv = "GlobalId,Number,Name,People\n2xAbc,7,Hall,50\n,1,Office,4\n,1,Store,0\n,,Lobby,2";

        assertThat(read(csv.getBytes(UTF_8))).containsExactly("2xAbc=50", "1 Office=4", "1 Store=0", "Lobby=2");
    }

    @Test
    void aWorkbookGivesEverySheetThatHasAHeader() throws IOException {
        assertThat(read(workbook())).containsExactly("101=4", "2.1=120");
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        byte[] whole = workbook();

        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Number,Area/101,20                      | no header row was found
            Number,Occupants                        | no row under the header
            Number,Occupants/101,many               | row 2: occupants must be a number
            Number,Occupants/101,-4                 | row 2: occupants must be from 0
            Number,Occupants/101,4/101,5            | row 3: "101" has another number of occupants
            Number,Occupants/101,4/,9               | row 3: 9 occupants are given for no room
            Name,Occupants/Hall,4/Total Gym,30      | row 3: this row reads as a total
            Number,Area,Occupants/101,18,5,4        | row 2: this row has more cells than the header
            Number,People,Occupants/101,4,5         | the columns "People" and "Occupants" mean the same
            Number,Occupants/"101,4/102,5           | could not be read as CSV
            """)
    void whatCouldBeMisreadIsRefused(String csv, String message) {
        assertThatThrownBy(() -> read(csv.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static byte[] workbook() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Room schedule");
            addRoom(workbook.newWorksheet("Ground"), 101, 4);
            addRoom(workbook.newWorksheet("First"), 2.1, 120);
        }
        return bytes.toByteArray();
    }

    private static void addRoom(Worksheet sheet, double number, int occupants) {
        sheet.value(0, 0, "Rooms");
        sheet.value(2, 1, "Номер");
        sheet.value(2, 3, "Количество\nчеловек");
        sheet.value(4, 1, number);
        sheet.value(4, 3, occupants);
    }

    private List<String> read(byte[] bytes) throws IOException {
        return new SettingsReader()
                .addSchedule(Files.write(folder.resolve("rooms"), bytes)).read().spaces().stream()
                        .map(entry -> entry.match().pattern() + "=" + entry.occupants())
                        .toList();
    }
}

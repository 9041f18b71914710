package io.ifcegress.ifc.internal.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    private static String file(String records) {
        return "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n" + records
                + "\nENDSEC;\nEND-ISO-10303-21;\n";
    }

    private static StepFile open(String text) {
        return ModelFile.of("a.ifc", text.getBytes(StandardCharsets.UTF_8)).step();
    }

    private static byte[] zip(byte[] content, int repeats, String... names) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                for (int i = 0; i < repeats; i++) {
                    zip.write(content);
                }
            }
        }
        return packed.toByteArray();
    }

    @Test
    void readsEveryKindOfValueHoweverItIsSpaced() {
        StepFile step = open(file("""
                #7 = IfcThing ( 'a;b' , /* ' ; */ $, *, .true., (1., -2.5E-1, 3, .5),
                  #2, IFCLABEL('x'), "0FF", 0.1234567890123456789012 ) ;
                /* #9=IFCTHING(); */ #2=IFCOTHER();"""));
        Entity thing = step.all("IFCTHING").get(0);

        assertThat(step.all("IFCTHING")).hasSize(1);
        assertThat(thing.text(0)).isEqualTo("a;b");
        assertThat(thing.findRef(1)).isNull();
        assertThat(thing.findRef(2)).isNull();
        assertThat(thing.item(3)).isEqualTo("TRUE");
        assertThat(thing.numbers(4)).containsExactly(1, -0.25, 3, 0.5);
        assertThat(thing.ref(5).type()).isEqualTo("IFCOTHER");
        assertThat(thing.text(6)).isEqualTo("x");
        assertThat(thing.number(8)).isCloseTo(0.123456789012, within(1e-12));
        assertThat(step.maxId()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            \\X2\\04170430043B\\X0\\               | Зал
            \\X2\\04170430043b\\X0\\               | Зал
            \\X2\\0410\\X0\\S\\X2\\0411\\X0\\      | АSБ
            B\\X\\FCro                             | Büro
            Stra\\S\\_e                            | Straße
            \\S\\'5                                | §5
            \\PE\\\\S\\7\\S\\P\\S\\[               | Зал
            \\X4\\0001F525\\X0\\                   | 🔥
            it''s                                  | it's
            Men's room                             | Men's room
            C:\\\\a\\b                             | C:\\a\\b
            """)
    void decodesText(String written, String meant) {
        assertThat(open(file("#1=IFCX('" + written + "',1);"))
                        .all("IFCX")
                        .get(0)
                        .text(0))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "it's", "a\\S\\'", "\\X2\\0410\\X0\\", "Зал 🔥\n');#9=IFCX('"})
    void quotedTextReadsBackAsItWas(String text) {
        String quoted = StepText.quote(text);

        assertThat(quoted).matches("[ -~]*");
        assertThat(open(file("#1=IFCX(" + quoted + ",1);")).all("IFCX").get(0).text(0))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,Актовый зал",
        "windows-1251,Актовый зал",
        "windows-1252,Büro für Gäste",
        "UTF-16,Зал",
        "UTF-16LE,Зал",
        "UTF-16BE,Зал",
        "x-UTF-16LE-BOM,Зал"
    })
    void readsRawText(String charset, String name) {
        byte[] bytes = file("#1=IFCX('" + name + "');").getBytes(Charset.forName(charset));

        assertThat(ModelFile.of("a.ifc", bytes).step().all("IFCX").get(0).text(0))
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3,IFC2X3", "IFC2X_FINAL,IFC2X3", "ifc4,IFC4", "IFC4X1,IFC4", "IFC4X3_ADD2,IFC4X3"})
    void namesTheSchema(String declared, String schema) {
        assertThat(open(file("#1=IFCX();").replace("IFC4", declared)).schema()).isEqualTo(schema);
    }

    @Test
    void refusesEveryCutShortFile() {
        String whole = file("#1=IFCX('a',/* b */(1.,2.));");
        for (int length = "ISO-10303-21;".length(); length < whole.length() - 2; length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> open(cut))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void saysWhyAFileIsRefused() {
        assertThatThrownBy(() -> open(" \n")).hasMessageContaining("a.ifc is empty");
        assertThatThrownBy(() -> open("%PDF-1.7")).hasMessageContaining("not an IFC file");
        assertThatThrownBy(() -> open("<?xml?>")).hasMessageContaining("ifcXML");
        assertThatThrownBy(() -> open(file(""))).hasMessageContaining("no records");
        assertThatThrownBy(() -> open(file("#1=X();").replace("IFC4", "AUTOMOTIVE_DESIGN")))
                .hasMessageContaining("AUTOMOTIVE_DESIGN");
        assertThatThrownBy(() -> open(file("#1=X();\n2=X();"))).hasMessageContaining("line 7");
        assertThatThrownBy(() -> open(file("#1=X(1);\n#1=X(2);")))
                .hasMessageContaining("two different records have the number #1");
    }

    @Test
    void takesARecordThatIsRepeatedExactlyOnce() {
        assertThat(open(file("#1=X(1);\n#1=X(1);")).all("X")).hasSize(1);
    }

    @Test
    void stopsAtDeepNesting() {
        Entity deep = open(file("#1=X(" + "(".repeat(100_000) + ")".repeat(100_000) + ");"))
                .all("X")
                .get(0);

        assertThatThrownBy(() -> deep.value(0))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining("32 deep");
    }

    @Test
    void refusesAFilePastTheLimitWithoutReadingIt(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.ifc");
        try (var sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(2_000_000_001L);
        }

        assertThatThrownBy(() -> ModelFile.read(huge)).hasMessageContaining("limit of 2000 MB");
    }

    @Test
    void opensAnArchiveOfOneModel() throws IOException {
        byte[] model = file("#1=IFCX('a');").getBytes(StandardCharsets.UTF_8);
        byte[] one = zip(model, 1, "__MACOSX/._Дом.ifc", "texture.png", "folder/Дом.IFC");

        assertThat(ModelFile.of("a.ifczip", one).step().all("IFCX")).hasSize(1);
        assertThatThrownBy(() -> ModelFile.of("z", zip(model, 1, "a.ifc", "b.ifc")))
                .hasMessageContaining("more than one model");
        assertThatThrownBy(() -> ModelFile.of("z", zip(model, 1, "a.txt"))).hasMessageContaining("no .ifc file");
        assertThatThrownBy(() -> ModelFile.of("z", Arrays.copyOf(zip(model, 1, "a.ifc"), 60)))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> ModelFile.of("z", zip(new byte[1_000_000], 60, "a.ifc")))
                .hasMessageContaining("more than 50 MB");
    }

    @Test
    void appendsAtTheEndOfTheDataInTheFilesOwnLineEnds() throws IOException {
        var out = new ByteArrayOutputStream();

        open("\ufeff" + file("#1 = X('ENDSEC;');").replace("\n", "\r\n")).writeWith(out, List.of("#2=Y();"));

        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo(file("#1 = X('ENDSEC;');\n#2=Y();").replace("\n", "\r\n"));
    }
}

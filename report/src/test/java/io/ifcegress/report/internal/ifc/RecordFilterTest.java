package io.ifcegress.report.internal.ifc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RecordFilterTest {
    @Test
    void dropsWholeRecordsAndIsNotMisledByStringsOrComments() throws IOException {
        String before = "DATA;\n#1=A('Зал; #2=B();','it''s',#2);\n/*/ it's; #2=B(); */\n";
        String dropped = "#2 = B('a;b',\n/* ; */ 3);\r\n";
        String after = "#20=C(#2);\nENDSEC;\n";
        var out = new ByteArrayOutputStream();

        var filter = new RecordFilter(out, Set.of(2L));
        for (byte each : (before + dropped + after).getBytes(UTF_8)) {
            filter.write(each);
        }

        assertThat(out.toString(UTF_8)).isEqualTo(before + after);
    }
}

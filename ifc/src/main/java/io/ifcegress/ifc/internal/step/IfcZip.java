package io.ifcegress.ifc.internal.step;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Takes the one IFC file out of an .ifczip. */
final class IfcZip {
    /** Models pack 4 to 15 times. */
    private static final long MAX_RATIO = 200;

    /** So little harms no machine, however well it was packed. */
    private static final long ALWAYS_ALLOWED_BYTES = 50_000_000;

    private IfcZip() {}

    static boolean isZip(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ';
    }

    /** Measures before it allocates, because the sizes that an archive declares can be absent or false. */
    static byte[] unpack(byte[] packed, String fileName) {
        try {
            var model = new byte[measure(packed, fileName)];
            try (ZipInputStream zip = open(packed)) {
                ZipEntry entry = zip.getNextEntry();
                while (entry != null && !isModel(entry)) {
                    entry = zip.getNextEntry();
                }
                zip.readNBytes(model, 0, model.length);
            }
            return model;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("ifc.file.bad-zip", fileName);
        }
    }

    private static int measure(byte[] packed, String fileName) throws IOException {
        long limit = Math.min(ModelFile.MAX_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, MAX_RATIO * packed.length));
        @Nullable String modelName = null;
        long modelSize = 0;
        long total = 0;
        var buffer = new byte[1 << 16];
        try (ZipInputStream zip = open(packed)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                long before = total;
                for (int read = 0; read >= 0; read = zip.read(buffer)) {
                    total += read;
                    if (Math.max(total, entry.getSize()) > limit) {
                        throw new BadInputException(
                                "ifc.file.unpacks-too-large", fileName, String.valueOf(limit / 1_000_000));
                    }
                }
                if (isModel(entry)) {
                    if (modelName != null) {
                        throw new BadInputException("ifc.file.several-in-zip", fileName, modelName, entry.getName());
                    }
                    modelName = entry.getName();
                    modelSize = total - before;
                }
            }
        }
        if (modelName == null) {
            throw new BadInputException("ifc.file.none-in-zip", fileName);
        }
        return (int) modelSize;
    }

    /** Latin-1 takes names in any code page without complaint. */
    private static ZipInputStream open(byte[] packed) {
        return new ZipInputStream(new ByteArrayInputStream(packed), StandardCharsets.ISO_8859_1);
    }

    private static boolean isModel(ZipEntry entry) {
        return entry.getName().toLowerCase(Locale.ROOT).endsWith(".ifc")
                && !entry.getName().startsWith("__MACOSX/");
    }
}

package cma.runtime.files;

import cma.api.service.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a job or a site file as editors save it: in UTF-8, in Latin-1, or in UTF-16 with a byte-order mark. */
final class TextFile {
    private static final int MAX_BYTES = 16 << 20;

    private TextFile() {}

    static String read(Path file, String name) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        }
        if (bytes.length > MAX_BYTES) {
            throw new InputException(name + " has more than " + (MAX_BYTES >> 20)
                    + " MiB, too much for a TOML file. Check that it is the right file.");
        }
        String latin = new String(bytes, StandardCharsets.ISO_8859_1);
        if (latin.startsWith("\377\376") || latin.startsWith("\376\377")) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException notUtf8) {
            return latin;
        }
    }
}

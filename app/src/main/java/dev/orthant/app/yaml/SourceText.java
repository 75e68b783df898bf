package dev.orthant.app.yaml;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** The text of a problem file, however an editor encoded it. */
public final class SourceText {
    private static final int MOST_MEGABYTES = 64;

    private SourceText() {}

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else as Windows-1252. */
    public static String read(InputStream in, Place source) throws IOException {
        byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw source.error(
                    "a problem file may hold " + MOST_MEGABYTES + " MB; " + "put large matrices in files of their own");
        }
        String text;
        try {
            text = encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        // Text pasted from a web page is indented with no-break spaces.
        return text.replace("\uFEFF", "").replace('\u00A0', ' ');
    }

    /** Without a mark, the zero bytes of a first character in ASCII tell the encoding. */
    private static Charset encoding(byte[] bytes) {
        int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
            return UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || (head & 0x00FF0000) == 0 ? UTF_16LE : UTF_8;
    }
}

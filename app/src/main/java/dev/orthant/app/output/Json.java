package dev.orthant.app.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.ejml.data.DMatrix;
import org.jspecify.annotations.Nullable;

/** Streams text, numbers, flags, matrices, lists and maps as one line of strict JSON in UTF-8. */
public final class Json {
    private Json() {}

    /** Writes a value and leaves the stream open. A column is a flat list, and what is not finite is null. */
    public static void write(Object value, OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setCharacterEscapes(new ControlEscapes());
            value(value, json);
            json.writeRaw('\n');
        }
    }

    private static void value(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Number number) {
            if (Numerals.isWhole(number)) {
                json.writeNumber(number.longValue());
            } else {
                real(number.doubleValue(), json);
            }
        } else if (value instanceof DMatrix matrix) {
            matrix(matrix, json);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                value(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeString(value.toString());
        }
    }

    private static void matrix(DMatrix matrix, JsonGenerator json) throws IOException {
        int columns = matrix.getNumCols();
        json.writeStartArray();
        for (int row = 0; row < matrix.getNumRows(); row++) {
            if (columns == 1) {
                real(matrix.unsafe_get(row, 0), json);
                continue;
            }
            json.writeStartArray();
            for (int column = 0; column < columns; column++) {
                real(matrix.unsafe_get(row, column), json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void real(double number, JsonGenerator json) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumber(number);
        } else {
            json.writeNull();
        }
    }

    /** JSON allows some characters that terminals obey. */
    private static final class ControlEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;

        @Override
        public int[] getEscapeCodesForAscii() {
            return standardAsciiEscapesForJSON();
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return SafeText.isControl((char) character)
                    ? new SerializedString("\\u" + HexFormat.of().toHexDigits((char) character))
                    : null;
        }
    }
}

package org.catwalk.cli.terminal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object a line. A generator starts much faster than a mapper. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private Json() {}

    /** An object with its fields in the order they are put. */
    public static Map<String, @Nullable Object> object() {
        return new LinkedHashMap<>();
    }

    /** Gives each edit its range in lines and columns, and its new text. */
    public static List<Map<String, @Nullable Object>> edits(List<Edit> edits, SourceText source) {
        return edits.stream()
                .map(edit -> {
                    Map<String, @Nullable Object> json = object();
                    json.put("from", place(edit.span().start(), source));
                    json.put("to", place(edit.span().end(), source));
                    json.put("text", edit.text());
                    return json;
                })
                .toList();
    }

    public static Map<String, @Nullable Object> place(int offset, SourceText source) {
        Map<String, @Nullable Object> json = object();
        json.put("line", source.lineOf(offset));
        json.put("column", source.columnOf(offset));
        return json;
    }

    public static void print(Map<String, @Nullable Object> object, Terminal terminal) {
        try (JsonGenerator json = FACTORY.createGenerator(terminal.out())) {
            write(object, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.print("");
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                write(element, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}

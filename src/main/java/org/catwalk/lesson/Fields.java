package org.catwalk.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catwalk.source.FileException;
import org.catwalk.text.Words;
import org.commonmark.node.FencedCodeBlock;

/** The lines of a fenced block, each {@code key: value}. */
final class Fields {
    record Field(String key, String value, int line) {}

    private final String file;
    private final List<Field> fields = new ArrayList<>();

    /** Makes the fields of a block that is absent. */
    Fields(String file) {
        this.file = file;
    }

    Fields(String file, FencedCodeBlock block, List<String> keys) throws FileException {
        this.file = file;
        int line = LessonReader.lineOf(block);
        for (String text : block.getLiteral().lines().toList()) {
            line++;
            int colon = text.indexOf(':');
            Field field = new Field(
                    text.substring(0, Math.max(0, colon)).strip().toLowerCase(Locale.ROOT),
                    String.join(" ", Words.split(text.substring(colon + 1))),
                    line);
            if (keys.contains(field.key)) {
                fields.add(field);
            } else if (!text.isBlank()) {
                throw fault(
                        field,
                        "expected a line that starts with "
                                + Words.series(
                                        keys.stream().map(key -> key + ":").toList(), "or"));
            }
        }
    }

    List<Field> all(String... keys) {
        return fields.stream()
                .filter(field -> List.of(keys).contains(field.key))
                .toList();
    }

    Optional<Field> first(String key) {
        return all(key).stream().findFirst();
    }

    String text(String key) {
        return all(key).stream().map(Field::value).collect(Collectors.joining("\n"));
    }

    /** Returns the value, which must be absent or one of these. */
    String among(String key, List<String> values) throws FileException {
        for (Field field : all(key)) {
            if (!values.contains(field.value)) {
                throw fault(field, key + " is " + Words.series(values, "or") + ", not '" + field.value + "'");
            }
        }
        return first(key).map(Field::value).orElse("");
    }

    FileException fault(Field field, String message) {
        return new FileException(file + ":" + field.line, message);
    }
}

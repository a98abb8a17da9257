package org.catwalk.analysis.bank;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.grammar.capability.Supertagging;
import org.catwalk.grammar.capability.Supertagging.Supertag;
import org.catwalk.parsing.Batch;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** Reads an outside tagger's output: on each line a sentence, as a JSON list of words with their scored categories. */
public final class SupertagReader {
    private static final String FORM = "[{\"word\":\"flies\",\"supertags\":[{\"tag\":\"N\",\"score\":-0.9}]}]";
    private static final double LARGEST_SCORE = 1e6;
    private static final double SMALLEST_SCORE = 1e-7;

    private final ObjectMapper mapper = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private final SourceText source;
    private final Supertagging grammar;
    private final Consumer<String> warnings;
    private final Map<String, Boolean> readable = new HashMap<>();
    private int line;

    private SupertagReader(SourceText source, Supertagging grammar, Consumer<String> warnings) {
        this.source = source;
        this.grammar = grammar;
        this.warnings = warnings;
    }

    /** Drops each tag that the grammar cannot read, with one warning for each spelling. */
    public static List<Batch.Job> read(SourceText source, Supertagging grammar, Consumer<String> warnings)
            throws FileException {
        SupertagReader reader = new SupertagReader(source, grammar, warnings);
        List<Batch.Job> jobs = new ArrayList<>();
        for (reader.line = 1; reader.line <= source.lineCount(); reader.line++) {
            String text = source.text(source.line(reader.line));
            if (!Words.split(text).isEmpty()) {
                jobs.add(reader.sentence(text));
            }
        }
        return jobs;
    }

    private Batch.Job sentence(String text) throws FileException {
        JsonNode json;
        try {
            json = mapper.readTree(text);
        } catch (JacksonException | NumberFormatException e) {
            throw fault("this line is not JSON");
        }
        require(json.isArray(), "this line is not a list of words");
        List<String> words = new ArrayList<>();
        Map<Integer, List<Supertag>> tags = new HashMap<>();
        for (JsonNode word : json) {
            String place = "word " + (words.size() + 1);
            List<String> pieces = Words.split(word.path("word").asText());
            require(word.path("word").isTextual() && !pieces.isEmpty(), place + " has no text in \"word\"");
            if (word.hasNonNull("supertags")) {
                tags.put(words.size(), supertags(word.get("supertags"), place));
            }
            words.add(String.join("_", pieces));
        }
        return new Batch.Job(words, tags);
    }

    private List<Supertag> supertags(JsonNode json, String place) throws FileException {
        require(json.isArray(), "the supertags of " + place + " are not a list");
        List<Supertag> tags = new ArrayList<>();
        for (JsonNode tag : json) {
            JsonNode score = tag.path("score");
            require(
                    tag.path("tag").isTextual() && score.isNumber(),
                    "a supertag of " + place + " lacks its \"tag\" or its \"score\"");
            double size = Math.abs(score.doubleValue());
            require(size < LARGEST_SCORE, "a score of " + place + " has more than six digits before its point");
            String text = Words.compose(tag.get("tag").asText());
            if (readable.computeIfAbsent(text, this::isReadable)) {
                // Rounding a number with a vast exponent would take very long.
                BigDecimal exact = size < SMALLEST_SCORE ? BigDecimal.ZERO : score.decimalValue();
                tags.add(new Supertag(
                        text,
                        exact.setScale(6, RoundingMode.HALF_UP).unscaledValue().longValueExact()));
            }
        }
        return tags;
    }

    private boolean isReadable(String tag) {
        Optional<String> fault = grammar.tagFault(tag);
        fault.ifPresent(
                why -> warnings.accept(source.name() + ":" + line + ": warning: a supertag is dropped: " + why));
        return fault.isEmpty();
    }

    private void require(boolean holds, String otherwise) throws FileException {
        if (!holds) {
            throw fault(otherwise);
        }
    }

    private FileException fault(String reason) {
        return new FileException(source.name() + ":" + line, reason + "; a line of supertags looks like " + FORM);
    }
}

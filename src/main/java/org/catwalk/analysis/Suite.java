package org.catwalk.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Sibling;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** The sentences that a grammar must accept or reject, and claims about their meanings, from the file beside it. */
public record Suite(List<Expectation> expectations, List<Claim> claims, List<Diagnostic> diagnostics) {
    public static final Suite EMPTY = new Suite(List.of(), List.of(), List.of());
    public static final String EXTENSION = ".sentences";

    /** Reads as much as it can. An error costs only its own line. */
    public static Suite read(SourceText source) {
        return read(source, Token.IGNORED);
    }

    public static Suite read(SourceText source, Consumer<Token> tokens) {
        return new SuiteReader(source).read(tokens);
    }

    /** Returns the text of a suite in which each of these sentences must be accepted. */
    public static String write(List<List<String>> sentences) {
        return sentences.stream().map(words -> SuiteEdit.spelling(words) + "\n").collect(Collectors.joining());
    }

    public static String nameBeside(String grammar) {
        return Sibling.name(grammar, EXTENSION);
    }

    public static Path beside(Path grammar) {
        return Sibling.of(grammar, EXTENSION);
    }

    /** Leaves out the options that only claims use. */
    public static Settings forParsing(Settings settings) {
        return settings.with("model", "").with("max-size", "");
    }

    /** Returns the settings that give a verdict soonest. With weights, the best reading comes long before the count. */
    public static Settings forVerdicts(Grammar grammar, Settings settings) {
        boolean weighted =
                grammar.entries().stream().anyMatch(entry -> entry.weight().isPresent());
        try {
            return weighted ? new Parser(grammar, settings.with(Option.BEST.name(), "1")).settings() : settings;
        } catch (OptionException noRanking) {
            return settings;
        }
    }

    /** Returns the sentences and the claims, in the order of the file. */
    public List<SuiteLine> lines() {
        return Stream.<SuiteLine>concat(expectations.stream(), claims.stream())
                .sorted(Comparator.comparingInt(line -> line.source().start()))
                .toList();
    }

    /** Returns a warning for each line that contradicts an earlier one. */
    public List<Diagnostic> contradictions(SourceText source) {
        Map<List<String>, List<Expectation>> earlier = new HashMap<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Expectation line : expectations) {
            List<Expectation> same = earlier.computeIfAbsent(line.words(), unseen -> new ArrayList<>());
            same.stream()
                    .filter(line::contradicts)
                    .findFirst()
                    .ifPresent(other -> warnings.add(Diagnostic.warning(
                            line.source(),
                            "this contradicts line "
                                    + source.lineOf(other.source().start()) + ", so no grammar can pass both")));
            same.add(line);
        }
        return warnings;
    }
}

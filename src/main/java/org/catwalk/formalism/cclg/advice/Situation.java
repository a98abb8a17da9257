package org.catwalk.formalism.cclg.advice;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.lexicon.LexiconReader;
import org.catwalk.formalism.cclg.parser.ChartParser;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** What all the kinds of guess need to know about one complaint. */
record Situation(Complaint complaint, Sentence sentence, GrammarText text, Usage usage, Budget budget) {
    private static final Pattern ROLE = Pattern.compile("(?U)(\\w+):[\\[#]");
    private static final int MOST_ROLES = 8;

    static Situation of(Complaint complaint, Sentence sentence, Budget budget) {
        GrammarText text = new GrammarText(complaint.source(), sentence.lexicon(), sentence.words());
        return new Situation(complaint, sentence, text, new Usage(sentence.lexicon(), text.sample), budget);
    }

    Lexicon lexicon() {
        return sentence.lexicon();
    }

    List<String> unknownWords() {
        return sentence.words().stream()
                .distinct()
                .filter(word -> lexicon().entriesOf(word).isEmpty())
                .toList();
    }

    /** Lists the entries of the sentence's words. */
    List<Entry> entries() {
        return sentence.entries().stream()
                .flatMap(List::stream)
                .map(Lex::entry)
                .distinct()
                .toList();
    }

    /** Lists the features that could hold an argument. The first are those that the file or its suite names and no entry uses. */
    List<String> roles() {
        Set<String> written = text.sample.stream()
                .map(entry -> entry.definition().normal().body())
                .flatMap(body -> Stream.concat(
                        Usage.passed(body).stream(),
                        body.equations().flatMap(equation -> Stream.of(equation.left(), equation.right()))))
                .flatMap(path -> path.features().stream())
                .collect(Collectors.toSet());
        Stream<String> expected = complaint.examples().stream()
                .flatMap(example -> ROLE.matcher(example.meaning().orElse("")).results())
                .map(role -> role.group(1));
        Stream<String> declared = lexicon().features().names().stream()
                .filter(feature -> usage.valuesOf(feature).isEmpty());
        return Stream.concat(
                        Stream.concat(expected, declared).filter(role -> !written.contains(role)),
                        usage.roles().stream())
                .distinct()
                .limit(MOST_ROLES)
                .toList();
    }

    /** Whether the categories fit together when each word has the entries that the function makes of its own. */
    boolean categoriesFit(BiFunction<String, List<Lex>, List<Lex>> change) {
        return !backbone(change).isEmpty();
    }

    /** Whether they fit when this entry has another category. */
    boolean categoriesFit(Entry entry, Category category) {
        return categoriesFit((word, own) -> own.stream()
                .map(rule -> rule.entry().equals(entry) ? new Lex(entry, category, "") : rule)
                .toList());
    }

    Forest<Item> backbone(BiFunction<String, List<Lex>, List<Lex>> change) {
        List<String> words = sentence.words();
        List<List<Lex>> entries = IntStream.range(0, words.size())
                .mapToObj(i -> change.apply(words.get(i), sentence.entries().get(i)))
                .toList();
        return ChartParser.backbone(new Sentence(lexicon(), sentence.goal(), words, entries), budget, Trace.NONE)
                .run()
                .forest();
    }

    /** Reads the grammar as it would be after the edits, and returns the sentence under it unless there are errors. */
    Optional<Sentence> after(List<Edit> edits, Consumer<Diagnostic> diagnostics) {
        return after(text.source.text(), edits, diagnostics);
    }

    /** Does the same with a text whose statements stand where they do in the file. */
    Optional<Sentence> after(String grammar, List<Edit> edits, Consumer<Diagnostic> diagnostics) {
        SourceText edited = new SourceText("", Edit.applyAll(edits, grammar));
        return LexiconReader.read(edited, Token.IGNORED, diagnostics)
                .map(lexicon -> Sentence.of(lexicon, lexicon.goal(complaint.settings()), sentence.words()));
    }
}

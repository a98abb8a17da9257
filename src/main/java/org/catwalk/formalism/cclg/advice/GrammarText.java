package org.catwalk.formalism.cclg.advice;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.lexicon.LexiconReader;
import org.catwalk.formalism.cclg.lexicon.Macro;
import org.catwalk.formalism.cclg.lexicon.Syntax;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** A grammar file as the advice reads it: its passages, and which entries use which macros. */
final class GrammarText {
    /** The other entries are evidence of what is usual. This many are enough, and keep a large lexicon quick. */
    private static final int MOST_COMPARED = 500;

    final SourceText source;
    final Lexicon lexicon;

    /** These are the entries of the sentence's words, and others from all over the file. */
    final List<Entry> sample;

    private final NavigableMap<Integer, Token> tokens = new TreeMap<>();
    private final Map<Span, Set<Macro>> uses = new HashMap<>();

    GrammarText(SourceText source, Lexicon lexicon, List<String> words) {
        this.source = source;
        this.lexicon = lexicon;
        List<Entry> all = lexicon.entries();
        this.sample = IntStream.range(0, all.size())
                .filter(i -> i % (1 + all.size() / MOST_COMPARED) == 0
                        || words.contains(all.get(i).word()))
                .mapToObj(all::get)
                .toList();
        LexiconReader.read(
                source,
                token -> {
                    if (token.kind() != Token.Kind.COMMENT) {
                        tokens.put(token.span().start(), token);
                    }
                },
                diagnostic -> {});
    }

    Passage of(Definition definition) {
        Source.Owner owner = definition.owner();
        return new Passage(
                source,
                definition.text(),
                within(definition.text()),
                owner.isWord() ? owner.name() : "",
                owner.isWord() ? Prose.of("the entry of {}", owner.cited()) : owner.cited(),
                0);
    }

    /** The more words rest on a macro, the sooner a mistake in it would have been noticed. */
    Passage of(Macro macro) {
        long users = sample.stream()
                .filter(entry -> macrosIn(entry.definition().text()).contains(macro))
                .count();
        return new Passage(
                source,
                macro.body(),
                within(macro.body()),
                "",
                Prose.of("the macro {}", Prose.formula(macro.name())),
                0.4 + 0.4 * Math.log((double) Math.max(1, users)));
    }

    /** Lists these descriptions and the macros that they use. */
    List<Passage> withMacros(List<Definition> definitions) {
        return Stream.concat(
                        definitions.stream().map(this::of),
                        definitions.stream()
                                .flatMap(definition -> macrosIn(definition.text()).stream())
                                .distinct()
                                .map(this::of))
                .distinct()
                .toList();
    }

    Macro macro(Token use) {
        return lexicon.macros().named(Words.compose(source.text(use.span()))).orElseThrow();
    }

    /** Returns the macros that a text uses, itself or through others. */
    Set<Macro> macrosIn(Span span) {
        Set<Macro> found = uses.get(span);
        if (found == null) {
            found = new LinkedHashSet<>();
            for (Token token : within(span)) {
                if (token.kind() == Token.Kind.ABBREVIATION && found.add(macro(token))) {
                    found.addAll(macrosIn(macro(token).body()));
                }
            }
            uses.put(span, found);
        }
        return found;
    }

    /** Returns the features that a macro writes, itself or through others. */
    Set<String> featuresOf(Macro macro) {
        return Stream.concat(Stream.of(macro), macrosIn(macro.body()).stream())
                .flatMap(one -> within(one.body()).stream())
                .filter(token -> token.kind() == Token.Kind.WORD)
                .map(token -> source.text(token.span()))
                .collect(Collectors.toSet());
    }

    /** Lists the macros without parameters that a passage could use, and that write one of these features. */
    List<Macro> constraints(Passage passage, Set<String> features) {
        return lexicon.macros().before(passage.span().start()).stream()
                .filter(macro -> macro.arity() == 0 && !Collections.disjoint(featuresOf(macro), features))
                .toList();
    }

    /** Lists the other macros that could stand in the place of this use, as both write one of these features. */
    List<Macro> rivals(Passage passage, Token use, Set<String> features) {
        Macro own = macro(use);
        return lexicon.macros().before(passage.span().start()).stream()
                .filter(other -> !other.equals(own)
                        && other.arity() == own.arity()
                        && other.typeText().equals(own.typeText()))
                .filter(other -> featuresOf(other).stream()
                        .anyMatch(feature ->
                                features.contains(feature) && featuresOf(own).contains(feature)))
                .toList();
    }

    /** It is odd to give a word a macro that no word of its kind has. Two are of a kind if they share a category or a template. */
    double oddity(Passage passage, Macro macro) {
        Set<Category> categories =
                lexicon.entriesOf(passage.word()).stream().map(Entry::category).collect(Collectors.toSet());
        return sample.stream()
                        .filter(entry -> categories.contains(entry.category())
                                || macrosIn(entry.definition().text()).stream()
                                        .anyMatch(shared -> shared.arity() > 0
                                                && macrosIn(passage.span()).contains(shared)))
                        .anyMatch(entry ->
                                !of(entry.definition()).spelt(macro.name()).isEmpty())
                ? 0
                : 1;
    }

    /** Whether nothing else in these descriptions or their macros has the feature, so that what it holds meets no test. */
    boolean isIdle(Passage passage, String feature, List<Definition> used) {
        return passage.spelt(feature).size() == 1
                && withMacros(used).stream()
                        .allMatch(other -> other.span().equals(passage.span())
                                || other.spelt(feature).isEmpty());
    }

    /** Whether an entry that uses this macro writes one of these atoms. */
    boolean isPassed(Passage macro, Set<String> atoms) {
        return sample.stream()
                .filter(entry -> macrosIn(entry.definition().text()).stream()
                        .anyMatch(used -> used.body().touches(macro.span().start())))
                .flatMap(entry -> within(entry.definition().text()).stream())
                .anyMatch(token -> atoms.contains(source.text(token.span())));
    }

    long countOf(Category category) {
        return sample.stream().filter(entry -> entry.category() == category).count();
    }

    /** Counts the places where an atom is written. */
    long mentions(String atom) {
        return tokens.values().stream()
                .filter(token -> token.kind() == Token.Kind.CONSTANT
                        && source.text(token.span()).equals(atom))
                .count();
    }

    /** Returns the text with spaces for the entries of all other words. It is quick to read, and the same edits apply to it. */
    String only(List<String> words) {
        char[] text = source.text().toCharArray();
        for (Entry entry : lexicon.entries()) {
            if (!words.contains(entry.word()) && !isInSchema(entry.definition())) {
                Span statement = statement(entry.definition());
                Arrays.fill(text, statement.start(), statement.end(), ' ');
            }
        }
        return new String(text);
    }

    /** Returns the place of a statement with its semicolon. */
    private Span statement(Definition definition) {
        return definition
                .source()
                .through(tokens.ceilingEntry(definition.source().end())
                        .getValue()
                        .span());
    }

    /** Whether the statement is part of a schema, and so stands for others too. */
    boolean isInSchema(Definition definition) {
        return source.text(tokens.lowerEntry(definition.source().start())
                        .getValue()
                        .span())
                .equals(":");
    }

    /** Deletes a statement, with its line if it has that to itself. */
    Edit deleting(Definition definition) {
        return Edit.deleting(source, statement(definition));
    }

    /** Adds a statement on a line of its own, after another that uses the same macros. */
    Edit adding(Definition after, String statement) {
        int end = statement(after).end();
        int line = source.lineOf(end);
        if (line == source.lineCount()
                || tokens.subMap(end, source.line(line).end()).size() > 0) {
            return Edit.appending(source, statement);
        }
        int start = source.line(line + 1).start();
        return new Edit(new Span(start, start), statement + "\n");
    }

    static String entry(String word, String category, String description) {
        return "lex " + (Syntax.isName(word) ? word : '"' + word + '"') + ", " + category + ", " + description + ";";
    }

    String print(Category category) {
        return lexicon.categories().print(category);
    }

    private List<Token> within(Span span) {
        return List.copyOf(tokens.subMap(span.start(), span.end()).values());
    }

    List<String> parameters(Macro macro) {
        int afterName = macro.span().end();
        int beforeBody = macro.body().start();
        return within(new Span(afterName, beforeBody)).stream()
                .filter(token -> token.kind() == Token.Kind.VARIABLE)
                .map(token -> source.text(token.span()))
                .toList();
    }

    /** Lists the parameters that a macro's passage never uses. An entry has none. */
    List<String> unusedParameters(Passage passage) {
        return lexicon.macros().before(passage.span().end()).stream()
                .filter(macro -> macro.body().equals(passage.span()))
                .flatMap(macro -> parameters(macro).stream())
                .filter(name -> passage.spelt(name).isEmpty())
                .toList();
    }

    /** Whether another entry gives the macro that this passage starts with a like constraint, in the place of this token. */
    boolean isUsualArgument(Passage passage, Token place, Macro constraint) {
        List<Span> own = passage.arguments();
        return IntStream.range(0, own.size())
                .filter(i -> passage.within(own.get(i)).contains(place))
                .allMatch(i -> sample.stream()
                        .map(entry -> of(entry.definition()))
                        .filter(other -> other.text(other.tokens().get(0))
                                        .equals(passage.text(passage.tokens().get(0)))
                                && other.arguments().size() > i)
                        .flatMap(other -> macrosIn(other.arguments().get(i)).stream())
                        .anyMatch(used -> featuresOf(used).equals(featuresOf(constraint))));
    }
}

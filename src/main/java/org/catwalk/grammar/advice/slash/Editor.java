package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.slash.SlashLexicon.Abbreviation;
import org.catwalk.grammar.advice.slash.SlashLexicon.Entry;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Writes changes to entries as small edits that keep the file's notation, abbreviations, meanings and comments. */
final class Editor {
    private static final String NAME_PART = "[\\p{L}\\p{N}_']";

    /** This is a bound variable, perhaps with its type. */
    private static final Pattern BINDER = Pattern.compile("[\\p{L}\\p{N}_'′&&[^λ]]+(\\s*:\\s*[^\\s.λ]+)?");

    private final SlashLexicon lexicon;
    private final SourceText source;
    private final Map<Span, List<Entry>> statements = new HashMap<>();
    private final Map<List<String>, List<Entry>> byWord = new HashMap<>();
    private final Map<String, Set<List<String>>> wordsOfConstant = new HashMap<>();
    private final Map<Span, Map<Form, Form>> abbreviationsAt = new HashMap<>();

    Editor(SlashLexicon lexicon, SourceText source) {
        this.lexicon = lexicon;
        this.source = source;
        for (Entry entry : lexicon.entries()) {
            statements
                    .computeIfAbsent(entry.statement(), unseen -> new ArrayList<>(1))
                    .add(entry);
            byWord.computeIfAbsent(entry.words(), unseen -> new ArrayList<>(1)).add(entry);
            entry.meaning()
                    .ifPresent(meaning -> meaning.constants()
                            .forEach(name -> wordsOfConstant
                                    .computeIfAbsent(name, unseen -> new HashSet<>())
                                    .add(entry.words())));
        }
    }

    /** Lists the entries of its statement, itself included. */
    List<Entry> fellows(Entry entry) {
        return statements.getOrDefault(entry.statement(), List.of());
    }

    List<Entry> entriesOf(List<String> words) {
        return byWord.getOrDefault(words, List.of());
    }

    boolean hasConstant(String name) {
        return wordsOfConstant.containsKey(name) || byWord.containsKey(List.of(name));
    }

    int line(Entry entry) {
        return source.lineOf(entry.written().start());
    }

    String print(Form form) {
        List<String> parts = form.parts().stream()
                .map(part -> part.parts().isEmpty() ? print(part) : "(" + print(part) + ")")
                .toList();
        if (form instanceof Form.Slash slash) {
            int first = slash.forward() || lexicon.resultFirst() ? 0 : 1;
            return parts.get(first) + (slash.forward() ? "/" : "\\") + slash.marks() + parts.get(1 - first);
        }
        if (form instanceof Form.Product) {
            return String.join(source.text().contains("⊗") ? "⊗" : "*", parts);
        }
        return form instanceof Form.Atom atom ? atom.name() : ((Form.Variable) form).name();
    }

    Prose formula(Form form) {
        return Prose.formula(print(form));
    }

    /** Prints it after "a" or "an". */
    Prose one(Form form) {
        return Prose.oneOf(print(form));
    }

    /** Whether the text at this place uses the abbreviation, itself or through another. */
    boolean uses(Span written, Abbreviation abbreviation) {
        return written.start() > abbreviation.written().start()
                && (name(abbreviation.name()).matcher(source.text(written)).find()
                        || lexicon.abbreviations().stream()
                                .anyMatch(other -> other.written().start() < written.start()
                                        && other.category().subforms().contains(abbreviation.category())
                                        && name(other.name())
                                                .matcher(source.text(written))
                                                .find()
                                        && uses(other.written(), abbreviation)));
    }

    /** Puts another category in place of a written one. If only atoms differ, the rest of the text stays. */
    Edit rewriting(Span written, Form old, Form meant) {
        String before = print(abbreviated(old, written));
        String after = print(abbreviated(meant, written));
        String text = source.text(written);
        Pattern names = Pattern.compile("\\p{L}" + NAME_PART + "*(\\[[^\\]]*\\])?");
        List<String> fresh =
                names.matcher(after).results().map(MatchResult::group).toList();
        boolean sameShape =
                names.matcher(before).replaceAll("").equals(names.matcher(after).replaceAll(""))
                        && names.matcher(text)
                                .results()
                                .map(MatchResult::group)
                                .toList()
                                .equals(names.matcher(before)
                                        .results()
                                        .map(MatchResult::group)
                                        .toList());
        Iterator<String> next = fresh.iterator();
        return new Edit(
                written,
                sameShape ? names.matcher(text).replaceAll(name -> Matcher.quoteReplacement(next.next())) : after);
    }

    /** Takes the word out of its statement, and gives it a statement of its own. */
    List<Edit> splitting(Entry entry, Form meant) {
        String weightAndMeaning =
                source.text(new Span(entry.written().end(), entry.statement().end()));
        String statement =
                lexicon.statement(entry.words(), print(abbreviated(meant, entry.written())), Optional.empty())
                        + weightAndMeaning;
        return List.of(deleting(entry), lexicon.adding(source, entry.statement(), statement));
    }

    Edit deleting(Entry entry) {
        List<Entry> fellows = fellows(entry);
        int index = fellows.indexOf(entry);
        if (fellows.size() > 1) {
            return new Edit(
                    index == 0
                            ? new Span(
                                    entry.word().start(), fellows.get(1).word().start())
                            : new Span(
                                    fellows.get(index - 1).word().end(),
                                    entry.word().end()),
                    "");
        }
        return Edit.deleting(source, entry.statement());
    }

    /** Gives the word an entry after the model's, if it has a model. The constant is that of its meaning, if it has one. */
    Edit adding(List<String> words, Form category, Optional<Entry> model, Optional<String> constant) {
        List<Entry> own = entriesOf(words);
        Span after = Stream.concat(model.stream(), own.stream())
                .map(Entry::statement)
                .max(Comparator.comparingInt(Span::start))
                .or(() -> statements.keySet().stream().max(Comparator.comparingInt(Span::start)))
                .orElseGet(() -> source.line(source.lineCount()));
        String text = model.map(like -> source.text(like.written())).orElseGet(() -> print(category));
        Optional<String> name = constant.or(
                () -> own.stream().flatMap(entry -> ownConstant(entry).stream()).findFirst());
        String spelling = name.orElse(String.join("_", words).replaceAll("[^\\p{L}\\p{N}_]|λ", "_"));
        // A meaning with no constant to replace, such as that of "the", would make the word a synonym of its model.
        Optional<String> meaning = model.flatMap(like -> like.meaning()
                .flatMap(written -> ownConstant(like)
                        .map(theirs -> name(theirs)
                                .matcher(source.text(written.written()))
                                .replaceAll(Matcher.quoteReplacement(spelling)))));
        return lexicon.adding(source, after, lexicon.statement(words, text, meaning.or(() -> name)));
    }

    /** Adds an entry that takes the same arguments in another order. Two that change places swap their λs too. */
    Edit rearranging(Entry entry, Form meant) {
        List<Form.Slash> before = entry.category().spine();
        List<Form.Slash> after = meant.spine();
        int first = Difference.between(entry.category(), meant).index();
        boolean swapped = first + 1 < before.size() && !before.get(first + 1).seeksAlike(after.get(first + 1));
        Optional<String> meaning = entry.meaning()
                .map(written -> swapped && written.lambdas() > first + 1
                        ? swappingBinders(source.text(written.written()), first)
                        : source.text(written.written()));
        return lexicon.adding(
                source,
                entry.statement(),
                lexicon.statement(entry.words(), print(abbreviated(meant, entry.written())), meaning));
    }

    private static String swappingBinders(String term, int first) {
        List<MatchResult> binders =
                BINDER.matcher(term).results().limit(first + 2L).toList();
        MatchResult one = binders.get(first);
        MatchResult other = binders.get(first + 1);
        return term.substring(0, one.start())
                + other.group()
                + term.substring(one.end(), other.start())
                + one.group()
                + term.substring(other.end());
    }

    /** Returns the constant of its meaning that the fewest words share. A sign or a word that binds is no word's own. */
    private Optional<String> ownConstant(Entry entry) {
        return entry.meaning()
                .flatMap(meaning -> meaning.constants().stream()
                        .filter(constant -> Pattern.compile(
                                        name(constant).pattern() + "(?!(\\s+" + NAME_PART + "+)+\\s*\\.)")
                                .matcher(source.text(meaning.written()))
                                .find())
                        .min(Comparator.comparingInt(name ->
                                wordsOfConstant.getOrDefault(name, Set.of()).size())));
    }

    /** Where the text uses an abbreviation, the new text may use any that is defined above it. */
    private Form abbreviated(Form form, Span written) {
        return form.replacing(abbreviationsAt.computeIfAbsent(written, unseen -> {
            String text = source.text(written);
            List<Abbreviation> above = lexicon.abbreviations().stream()
                    .filter(abbreviation -> abbreviation.written().start() < written.start())
                    .toList();
            Map<Form, Form> names = new HashMap<>();
            above.stream()
                    .filter(abbreviation ->
                            name(abbreviation.name()).matcher(text).find())
                    .forEach(abbreviation -> names.put(abbreviation.category(), new Form.Atom(abbreviation.name())));
            if (!names.isEmpty()) {
                above.forEach(
                        abbreviation -> names.putIfAbsent(abbreviation.category(), new Form.Atom(abbreviation.name())));
            }
            return names;
        }));
    }

    private static Pattern name(String name) {
        return Pattern.compile("(?<!" + NAME_PART + ")" + Pattern.quote(name) + "(?!" + NAME_PART + ")");
    }

    /** Changes what the text itself says, and leaves the abbreviations in it to their own definitions. */
    Optional<Edit> rewritingOwnText(Span written, Form old, UnaryOperator<Form> change) {
        Form own = abbreviated(old, written);
        return Optional.of(change.apply(own))
                .filter(next -> !next.equals(own))
                .map(next -> new Edit(written, print(next)));
    }
}

package org.catwalk.formalism.acg.advice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.lexicon.BlockReader;
import org.catwalk.formalism.acg.lexicon.Blocks;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.lexicon.TypeReader;
import org.catwalk.formalism.acg.parser.Setup;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** One complaint about one file, with what every kind of guess needs, and the guesses so far. */
final class Inquiry {
    /** Trying a guess reads the whole file, so a huge lexicon gets guesses for its first suspects only. */
    private static final int MOST_SUSPECTS = 60;

    private static final int MOST_ATOMS = 40;

    final Complaint complaint;
    final Setup setup;
    final Layout layout;
    final Budget budget;

    /** The sentence is parsed with this lexicon. The first of its parts has the abstract constants' entries. */
    final Lexicon strings;

    final Lexicon written;
    final Signature syntax;

    /** These are the uses of constants in the unwanted readings that no wanted reading has. */
    final List<Use> culprits;

    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<Type, Long> typeCounts;

    Inquiry(Complaint complaint, Setup setup, Budget budget) {
        this.complaint = complaint;
        this.setup = setup;
        this.budget = budget;
        this.layout = new Layout(complaint.source(), setup.blocks().earlier());
        this.strings = setup.strings().orElseThrow();
        this.written = setup.lexicon().orElseThrow().parts().get(0);
        this.syntax = setup.signature();
        this.culprits = culprits(complaint);
        this.typeCounts = strings.entries().stream()
                .collect(Collectors.groupingBy(entry -> entry.constant().type(), Collectors.counting()));
    }

    static List<Use> culprits(Complaint complaint) {
        Function<List<Reading>, Stream<Use>> uses =
                readings -> readings.stream().flatMap(reading -> Use.all((TermReading) reading).stream());
        Function<Use, List<Object>> identity = use -> List.of(use.constant(), use.phrase());
        Set<List<Object>> innocent =
                uses.apply(complaint.wanted()).map(identity).collect(Collectors.toSet());
        List<Use> apart = uses.apply(complaint.unwanted())
                .filter(use -> !innocent.contains(identity.apply(use)))
                .toList();
        return apart.isEmpty() ? uses.apply(complaint.unwanted()).toList() : apart;
    }

    List<Candidate> candidates() {
        return candidates;
    }

    /** Lists the constants that the sentence uses, or would if it were accepted. */
    List<Symbol> suspects() {
        Stream<Symbol> all = complaint.isRejection()
                ? strings.entries().stream()
                        .filter(entry -> complaint.words().containsAll(entry.words()))
                        .sorted(Comparator.comparing(Entry::isWordless))
                        .map(Entry::constant)
                : culprits.stream().map(Use::constant).distinct();
        return all.limit(MOST_SUSPECTS).toList();
    }

    /** Lists the words of the sentence that no entry has. */
    List<String> unknownWords() {
        Set<String> unknown = new LinkedHashSet<>(complaint.words());
        strings.entries().forEach(entry -> entry.words().forEach(unknown::remove));
        return List.copyOf(unknown);
    }

    /** Returns the one word of a constant, or nothing if it has none or several. */
    String word(Symbol constant) {
        List<String> words = strings.entry(constant).words();
        return words.size() == 1 ? words.get(0) : "";
    }

    /** Lists the lexicons that have entries of their own for the constants of a signature. */
    List<Lexicon> writtenFrom(Signature signature) {
        return setup.blocks().from(signature).stream()
                .filter(lexicon -> !lexicon.isComposed())
                .toList();
    }

    Image image(Lexicon lexicon, Symbol constant) {
        return new Image(layout, lexicon, constant);
    }

    /** Returns the text of a constant's type. */
    String declared(Symbol constant) {
        return complaint.source().text(layout.declaration(syntax, constant).right());
    }

    Type type(String text) {
        return TypeReader.read(text, syntax);
    }

    List<Type.Atom> atoms() {
        return syntax.atoms().stream().limit(MOST_ATOMS).toList();
    }

    Set<Type> types() {
        return typeCounts.keySet();
    }

    long constantsOf(Type type) {
        return typeCounts.getOrDefault(type, 0L);
    }

    String print(Type type) {
        return syntax.notation().print(type);
    }

    Prose typed(Symbol constant) {
        return Prose.formula(constant.name() + " : " + typeAsWritten(constant));
    }

    /** Keeps the type's abbreviations, unless they would hide all its arguments. */
    String typeAsWritten(Symbol constant) {
        return layout.declaredType(syntax, constant)
                .filter(text ->
                        !text.contains("(*") && !TypeText.of(text).arguments().isEmpty())
                .map(text -> String.join(" ", Words.split(text)))
                .orElseGet(() -> print(constant.type()));
    }

    /** Makes the guesses of one kind for one thing, unless they need a statement of a file that is loaded first. */
    void attempt(Runnable guesses) {
        budget.check();
        try {
            guesses.run();
        } catch (Layout.Elsewhere cannotBeEdited) {
            // Advice edits one file only, so these guesses are dropped.
        }
    }

    /**
     * Adds a guess.
     *
     * @param constant the name that the constant concerned has afterwards
     * @param change makes the edits, and says what to do
     * @param reason is given the constant's place in the mended sentence, or else in the unwanted reading
     */
    void propose(
            Slip slip,
            double doubt,
            String word,
            String constant,
            Function<Revision, Prose> change,
            Function<Use, Prose> reason) {
        attempt(() -> {
            Revision revision = new Revision(complaint.source());
            Prose text = change.apply(revision);
            List<Edit> edits = revision.finish();
            if (edits.isEmpty()) {
                return;
            }
            candidates.add(new Candidate(
                    slip,
                    word,
                    edits,
                    doubt,
                    text,
                    () -> (complaint.isRejection() ? mended(edits) : culprits)
                            .stream()
                                    .filter(use -> use.constant().name().equals(constant))
                                    .findFirst()
                                    .map(reason)
                                    .orElseGet(() -> Reasons.plain(complaint, setup, budget))));
        });
    }

    private List<Use> mended(List<Edit> edits) {
        SourceText after =
                new SourceText("", Edit.applyAll(edits, complaint.source().text()));
        Blocks blocks = BlockReader.read(after, setup.blocks().earlier(), Token.IGNORED, diagnostic -> {})
                .orElseThrow();
        Derivations<Reading> readings = Setup.of(blocks, complaint.settings())
                .algorithm("auto", complaint.settings())
                .search(complaint.words(), budget, Trace.NONE)
                .run();
        return Use.all((TermReading) readings.get(BigInteger.ZERO, budget));
    }
}

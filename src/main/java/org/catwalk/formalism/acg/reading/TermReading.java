package org.catwalk.formalism.acg.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Branching;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Panels;
import org.catwalk.figure.Plot;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.lexicon.TypedInput;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.option.Named;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Symbol;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * One closed abstract term.
 *
 * @param profile present if the parser measured it
 * @param rivals the profiles of the sentence's readings, measured when they are first asked for
 */
public record TermReading(
        Presentation presentation,
        LongForm term,
        List<String> words,
        Optional<Profile> profile,
        Supplier<List<Profile>> rivals)
        implements Meaningful {
    public static final List<Named> VIEWS = List.of(
            new Named("terms", "Realizations"),
            new Named("proof", "Natural deduction"),
            new Named("tree", "Tree"),
            new Named("profile", "Profile"));

    private static final int LINE = 72;
    private static final int MOST_PLOTTED = 4;

    @Override
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("term", headline());
        fields.put("realizations", realizations());
        if (presentation.logic().isPresent()) {
            fields.put("formula", null);
            fields.put("type", null);
            composed().ifPresent(meaning -> fields.putAll(meaning.fields()));
        }
        profile.ifPresent(measured -> {
            fields.put("profile", measured.offers());
            fields.put("complexity", measured.complexity());
            fields.put("valencies", measured.valencies());
            fields.put("peak", measured.peak());
        });
        return fields;
    }

    @Override
    public String headline() {
        return Printer.canonical(presentation.signature()).print(term);
    }

    @Override
    public Optional<Meaning> composed() {
        return presentation.meaning(term, Symbol::name);
    }

    @Override
    public Reading under(Logic logic) {
        return new TermReading(presentation.withSigns(logic.signs()), term, words, profile, rivals);
    }

    /** The meaning may be any realization, the formula, or the abstract term itself. */
    @Override
    public boolean means(String meaning) {
        return realizations().containsValue(meaning)
                || composed().filter(formula -> formula.isWritten(meaning)).isPresent()
                || isWritten(term, presentation.signature(), meaning)
                || presentation.lexicons().stream()
                        .anyMatch(lexicon -> isWritten(image(lexicon), lexicon.target(), meaning));
    }

    @Override
    public Figure figure(String view, boolean terms) {
        TermProof proof = new TermProof(presentation, term, terms);
        return switch (view) {
            case "proof" -> new Proof(proof.prove(term), List.of());
            case "tree" -> new SyntaxTree(TermProof.tree(term, presentation.printer(), proof::origin), List.of());
            case "profile" -> plot();
            default -> overview();
        };
    }

    @Override
    public List<Span> statements() {
        return term.heads().stream()
                .filter(Symbol::isConstant)
                .flatMap(constant ->
                        presentation.lexicons().stream().flatMap(lexicon -> lexicon.entry(constant).source().stream()))
                .toList();
    }

    private static boolean isWritten(LongForm term, Signature signature, String text) {
        try {
            return new TypedInput(text, signature, signature, term.type(), type -> type)
                    .at(term.type(), false, Presentation.bounded())
                    .equals(term);
        } catch (SyntaxException e) {
            return false;
        }
    }

    private LongForm image(Lexicon lexicon) {
        return lexicon.image(term, Symbol::name, Presentation.bounded());
    }

    private Map<String, String> realizations() {
        Map<String, String> all = new LinkedHashMap<>();
        presentation
                .lexicons()
                .forEach(lexicon -> all.put(
                        lexicon.name(),
                        Presentation.realize(term, lexicon, Symbol::name, Printer.canonical(lexicon.target()))));
        return all;
    }

    /** Draws a row for the term and for each realization, and then a tree of each realization that is one. */
    private Figure overview() {
        List<Table.Row> rows = new ArrayList<>();
        addRows("abstract", presentation.printer().print(term), rows);
        presentation
                .lexicons()
                .forEach(
                        lexicon -> addRows(lexicon.name(), presentation.shown(term, lexicon, Symbol::name, "x"), rows));
        List<Figure> panels = new ArrayList<>(List.of(new Table(List.of("lexicon", "term"), rows, List.of())));
        for (Lexicon lexicon : presentation.lexicons()) {
            LongForm image = image(lexicon);
            if (lexicon.overStrings(term.type()).isEmpty()
                    && !presentation.logic().equals(Optional.of(lexicon))
                    && !image.arguments().isEmpty()
                    && image.heads().stream().allMatch(Symbol::isConstant)) {
                panels.add(Matrix.text(lexicon.name(), Ink.RULE));
                panels.add(new SyntaxTree(
                        TermProof.tree(image, Printer.asWritten(lexicon.target(), "x"), head -> Origin.NONE),
                        List.of()));
            }
        }
        return new Panels(panels);
    }

    private static void addRows(String name, String text, List<Table.Row> rows) {
        List<String> lines = Words.wrapped(text, LINE);
        for (int i = 0; i < lines.size(); i++) {
            rows.add(new Table.Row(
                    List.of(new Caption(i == 0 ? name : "", Ink.RULE), new Caption(lines.get(i), Ink.FORMULA)),
                    Origin.NONE));
        }
    }

    private Figure plot() {
        List<Profile> all = rivals.get();
        Optional<Profile> own = profile.or(
                () -> all.stream().filter(other -> other.term().equals(term)).findFirst());
        if (own.isEmpty()) {
            return Matrix.text("A profile needs a sentence that the incremental algorithm can parse.", Ink.NOTE);
        }
        return new Plot(
                words,
                "open offers after each word",
                Stream.concat(
                                own.stream(),
                                all.stream().filter(other -> !other.term().equals(term)))
                        .limit(MOST_PLOTTED)
                        .map(line -> new Plot.Series(
                                Words.cut(presentation.printer().print(line.term()), LINE), line.offers()))
                        .toList());
    }

    /** Lists each subterm over its arguments. */
    public List<Branching> branchings() {
        Printer printer = presentation.printer();
        printer.print(term);
        List<Branching> branchings = new ArrayList<>();
        Trees.<LongForm, Constituent>fold(term, LongForm::arguments, (subterm, arguments) -> {
            Constituent mother = new Constituent(-1, -1, subterm.type().toString(), printer.print(subterm));
            branchings.add(new Branching(mother, arguments));
            return mother;
        });
        return branchings;
    }
}

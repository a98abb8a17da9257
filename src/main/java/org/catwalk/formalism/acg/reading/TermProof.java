package org.catwalk.formalism.acg.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.term.Notation;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A term read as natural deduction. A hypothesis and the step that discharges it share an origin. */
public final class TermProof {
    private static final int LONGEST = 56;

    private final Presentation presentation;
    private final boolean realizations;
    private final Printer printer;
    private final Map<Symbol, Integer> indexes = new HashMap<>();

    TermProof(Presentation presentation, LongForm whole, boolean realizations) {
        this.presentation = presentation;
        this.realizations = realizations;
        this.printer = presentation.printer();
        printer.print(whole);
    }

    ProofNode prove(LongForm term) {
        if (!term.binders().isEmpty()) {
            int index = indexes.computeIfAbsent(term.binders().get(0), unseen -> indexes.size() + 1);
            String rule = (((Type.Arrow) term.type()).linear() ? "⊸I" : "⇒I") + Words.superscript(index);
            return new ProofNode(
                            () -> lines(typed(printer.print(term), term.type()), term),
                            rule,
                            List.of(prove(term.opened())),
                            Origin.ofMark(index))
                    .meaning(() -> presentation.meaning(term, printer::name));
        }
        ProofNode proof = leaf(term.head());
        List<Type.Arrow> arrows = term.head().type().arrows();
        for (int i = 0; i < arrows.size(); i++) {
            LongForm partial = new LongForm(
                    arrows.get(i).to(), List.of(), term.head(), term.arguments().subList(0, i + 1));
            proof = new ProofNode(
                            () -> lines(typed(printer.print(partial), partial.type()), partial),
                            arrows.get(i).linear() ? "⊸E" : "⇒E",
                            List.of(proof, prove(term.arguments().get(i))),
                            Origin.NONE)
                    .meaning(() -> presentation.meaning(partial, printer::name));
        }
        return proof;
    }

    /** Draws a term as a tree, with its head and its λs at each node. */
    public static ProofNode tree(LongForm whole, Printer printer, Function<Symbol, Origin> origins) {
        printer.print(whole);
        return Trees.fold(whole, LongForm::arguments, (term, arguments) -> {
            String lambdas = term.binders().stream()
                    .map(variable -> "λ" + printer.name(variable) + ". ")
                    .collect(Collectors.joining());
            String head = term.head().isConstant() ? term.head().name() : printer.name(term.head());
            return new ProofNode(
                    () -> List.of(new Caption(lambdas + head, Ink.FORMULA)), "", arguments, origins.apply(term.head()));
        });
    }

    Origin origin(Symbol head) {
        return presentation
                .strings()
                .or(() -> presentation.lexicons().stream().findFirst())
                .filter(lexicon -> head.isConstant())
                .flatMap(lexicon -> lexicon.entry(head).source())
                .map(Origin::ofSource)
                .orElse(Origin.NONE);
    }

    private ProofNode leaf(Symbol head) {
        LongForm alone = new LongForm(head.type(), List.of(), head, List.of());
        String text = typed(printer.name(head), head.type());
        if (!head.isConstant()) {
            int index = indexes.getOrDefault(head, 0);
            return ProofNode.leaf(
                            new Caption("[" + text + "]" + Words.superscript(index), Ink.FORMULA), Origin.ofMark(index))
                    .meaning(() -> presentation.meaning(alone, printer::name));
        }
        List<ProofNode> words =
                presentation
                        .strings()
                        .map(lexicon -> lexicon.entry(head).words())
                        .filter(own -> !own.isEmpty())
                        .stream()
                        .map(own -> ProofNode.word(own, origin(head)))
                        .toList();
        return new ProofNode(() -> lines(text, alone), "Lex", words, origin(head))
                .meaning(() -> presentation.meaning(alone, printer::name));
    }

    private static String typed(String term, Type type) {
        return Words.cut(term, LONGEST) + " : " + Notation.SLIDES.print(type);
    }

    private List<Caption> lines(String first, LongForm term) {
        List<Caption> lines = new ArrayList<>(List.of(new Caption(first, Ink.FORMULA)));
        for (Lexicon lexicon : realizations ? presentation.lexicons() : List.<Lexicon>of()) {
            lines.add(new Caption(Words.cut(presentation.shown(term, lexicon, printer::name, "y"), LONGEST), Ink.TERM));
            if (presentation.logic().filter(lexicon::equals).isPresent()) {
                presentation
                        .meaning(term, printer::name)
                        .flatMap(Meaning::typeCaption)
                        .ifPresent(type -> lines.add(new Caption(type, Ink.NOTE)));
            }
        }
        return lines;
    }
}

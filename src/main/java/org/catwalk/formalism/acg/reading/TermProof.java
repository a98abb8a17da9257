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
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A term read as natural deduction. A hypothesis and the step that discharges it share an origin. */
final class TermProof {
    private static final int LONGEST = 56;

    private final Presentation presentation;
    private final boolean realizations;
    private final Printer printer;
    private final Map<Symbol, Integer> indexes = new HashMap<>();

    TermProof(Presentation presentation, Term whole, boolean realizations) {
        this.presentation = presentation;
        this.realizations = realizations;
        this.printer = new Printer(presentation.signature());
        printer.print(whole);
    }

    ProofNode prove(Term term) {
        if (!term.binders().isEmpty()) {
            int index = indexes.computeIfAbsent(term.binders().get(0), unseen -> indexes.size() + 1);
            String rule = (((Type.Arrow) term.type()).linear() ? "⊸I" : "⇒I") + Words.superscript(index);
            return new ProofNode(
                    () -> lines(typed(printer.print(term), term.type()), term),
                    rule,
                    List.of(prove(term.opened())),
                    Origin.ofMark(index));
        }
        ProofNode proof = leaf(term.head());
        List<Type.Arrow> arrows = term.head().type().arrows();
        for (int i = 0; i < arrows.size(); i++) {
            Term partial = new Term(
                    arrows.get(i).to(), List.of(), term.head(), term.arguments().subList(0, i + 1));
            proof = new ProofNode(
                    () -> lines(typed(printer.print(partial), partial.type()), partial),
                    arrows.get(i).linear() ? "⊸E" : "⇒E",
                    List.of(proof, prove(term.arguments().get(i))),
                    Origin.NONE);
        }
        return proof;
    }

    /** With its head and its λs at each node. */
    static ProofNode tree(Term whole, Printer printer, Function<Symbol, Origin> origins) {
        printer.print(whole);
        return Trees.fold(whole, Term::arguments, (term, arguments) -> {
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
        Term alone = new Term(head.type(), List.of(), head, List.of());
        String text = typed(printer.name(head), head.type());
        if (!head.isConstant()) {
            int index = indexes.getOrDefault(head, 0);
            return ProofNode.leaf(
                    new Caption("[" + text + "]" + Words.superscript(index), Ink.FORMULA), Origin.ofMark(index));
        }
        List<ProofNode> words =
                presentation
                        .strings()
                        .map(lexicon -> lexicon.entry(head).words())
                        .filter(own -> !own.isEmpty())
                        .stream()
                        .map(own -> ProofNode.word(own, origin(head)))
                        .toList();
        return new ProofNode(() -> lines(text, alone), "Lex", words, origin(head));
    }

    private static String typed(String term, Type type) {
        return Words.cut(term, LONGEST) + " : "
                + type.toString().replace(" -> ", " ⊸ ").replace(" => ", " ⇒ ");
    }

    private List<Caption> lines(String first, Term term) {
        List<Caption> lines = new ArrayList<>(List.of(new Caption(first, Ink.FORMULA)));
        for (Lexicon lexicon : realizations ? presentation.lexicons() : List.<Lexicon>of()) {
            lines.add(
                    new Caption(Words.cut(Presentation.realize(term, lexicon, printer::name, "y"), LONGEST), Ink.TERM));
        }
        return lines;
    }
}

package org.catwalk.formalism.acg.advice;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.text.Prose;

/** Supposes that a constant has an argument too few or too many, in its type and in its entries. */
record ArgumentSlips(Inquiry inquiry) {
    void propose() {
        for (Symbol constant : inquiry.suspects()) {
            inquiry.attempt(() -> addArgument(constant));
            inquiry.attempt(() -> dropArgument(constant));
        }
    }

    private Optional<Image.Row> row(Lexicon lexicon, Symbol constant) {
        Image image = inquiry.image(lexicon, constant);
        boolean spelt = lexicon.overStrings(inquiry.setup.goal()).isPresent()
                && image.variables().size() == constant.type().arrows().size();
        return image.rows().stream().filter(row -> spelt && row.grows()).findFirst();
    }

    /** A new argument may stand anywhere among the words. In the type it comes first, or last if it is a subject. */
    private void addArgument(Symbol constant) {
        TypeText type = TypeText.of(inquiry.declared(constant));
        int pieces =
                row(inquiry.written, constant).map(row -> row.pieces().size()).orElse(-1);
        for (int place = 0; place <= pieces; place++) {
            for (Type.Atom atom : inquiry.atoms().stream()
                    .filter(atom -> inquiry.written.image(atom).equals(inquiry.written.image(inquiry.setup.goal())))
                    .toList()) {
                int usual = place == 0 ? type.arguments().size() : 0;
                IntFunction<String> typeWith = at -> type.changed(arguments -> arguments.add(
                        at,
                        Printer.escaped(atom.name()) + " "
                                + inquiry.syntax.notation().linearArrow() + " "));
                int index = IntStream.rangeClosed(0, type.arguments().size())
                        .boxed()
                        .min(Comparator.comparing(
                                        (Integer at) -> inquiry.constantsOf(inquiry.type(typeWith.apply(at))) == 0)
                                .thenComparing(at -> at != usual))
                        .orElseThrow();
                int fromEnd = place == 0 ? Integer.MAX_VALUE : pieces - place;
                rearrange(
                        constant,
                        typeWith.apply(index),
                        type.arguments().isEmpty() ? 1.5 : 0,
                        "Give {} another argument, " + Prose.oneOf(atom.name()) + ", so that its type is {}.",
                        lexicon -> row(lexicon, constant)
                                .map(row -> inquiry.image(lexicon, constant)
                                        .withArgument(
                                                index,
                                                row,
                                                Math.max(0, row.pieces().size() - fromEnd))),
                        use -> inquiry.complaint.isRejection()
                                ? Prose.of(
                                        "{} has the order {}, so {}, which is {}, is left over.",
                                        inquiry.typed(constant),
                                        Use.order(constant, inquiry.strings),
                                        use.arguments().get(index).phrase(),
                                        Prose.oneOf(atom.name()))
                                : Prose.of(
                                        "{} asks for no further {}, so {} is complete.",
                                        inquiry.typed(constant),
                                        Prose.formula(atom.name()),
                                        use.phrase()));
            }
        }
    }

    /** An argument too many has to be written in each lexicon, so it is less likely than a missing second entry. */
    private void dropArgument(Symbol constant) {
        TypeText type = TypeText.of(inquiry.declared(constant));
        IntStream.range(0, type.arguments().size())
                .filter(i -> inquiry.image(inquiry.written, constant)
                        .withoutArgument(i)
                        .isPresent())
                .forEach(index -> rearrange(
                        constant,
                        type.changed(arguments -> arguments.remove(index)),
                        (inquiry.constantsOf(constant.type()) > 1 ? 1.2 : 0)
                                + (inquiry.complaint.isRejection() ? 0 : 2),
                        "Take an argument from {}, so that its type is {}.",
                        lexicon -> inquiry.image(lexicon, constant).withoutArgument(index),
                        use -> inquiry.complaint.isRejection()
                                ? Prose.of(
                                        "{} has the order {}, but {} has nothing for " + Use.argument(constant, index)
                                                + ", {}.",
                                        inquiry.typed(constant),
                                        Use.order(constant, inquiry.strings),
                                        use.phrase(),
                                        Prose.oneOf(inquiry.print(
                                                constant.type().parameters().get(index))))
                                : Reasons.letsIn(use, index, inquiry)));
    }

    private void rearrange(
            Symbol constant,
            String text,
            double doubt,
            String advice,
            Function<Lexicon, Optional<String>> images,
            Function<Use, Prose> reason) {
        Type type = inquiry.type(text);
        inquiry.propose(
                Slip.ARGUMENT,
                doubt + Plausibility.doubt(inquiry, Map.of(constant, type)),
                inquiry.word(constant),
                constant.name(),
                revision -> {
                    revision.rewrite(inquiry.layout.declaration(inquiry.syntax, constant), constant.name(), ":", text);
                    new Enrolment(inquiry, revision).retype(constant, type, images);
                    return Prose.of(advice, Prose.formula(constant.name()), Prose.formula(text));
                },
                reason);
    }
}

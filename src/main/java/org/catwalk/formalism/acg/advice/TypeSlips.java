package org.catwalk.formalism.acg.advice;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Supposes that a constant's type has a wrong atom, or has its arguments out of order. */
final class TypeSlips {
    private static final int MOST_CONSTANTS = 40;

    private final Inquiry inquiry;
    private final List<Type.Atom> atoms;

    TypeSlips(Inquiry inquiry) {
        this.inquiry = inquiry;
        this.atoms = inquiry.atoms();
    }

    void propose() {
        for (Symbol constant : inquiry.suspects()) {
            inquiry.attempt(() -> {
                String text = inquiry.declared(constant);
                changeAtoms(
                        text,
                        changed -> retype(
                                Slip.ATOM,
                                0,
                                constant,
                                changed,
                                use -> mismatch(constant, use, inquiry.type(changed))));
                swapArguments(constant, TypeText.of(text));
                changeDefinitions(constant, text);
            });
        }
        inquiry.culprits.forEach(use -> inquiry.attempt(() -> narrow(use)));
    }

    /** Changes one name, or all the occurrences of one, to an atom that the parsing lexicon realizes alike. */
    private void changeAtoms(String text, Consumer<String> changes) {
        Function<Span, String> name = span -> text.substring(span.start(), span.end());
        Set<List<Span>> choices = new LinkedHashSet<>();
        TypeText.names(text).forEach(span -> choices.add(List.of(span)));
        choices.addAll(TypeText.names(text).stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .values());
        for (List<Span> spans : choices) {
            Type old = inquiry.syntax.types().get(Words.compose(name.apply(spans.get(0))));
            for (Type.Atom atom : atoms) {
                if (old != null
                        && !atom.equals(old)
                        && inquiry.written.image(atom).equals(inquiry.written.image(old))) {
                    changes.accept(Edit.applyAll(
                            spans.stream()
                                    .map(span -> new Edit(span, Printer.escaped(atom.name())))
                                    .toList(),
                            text));
                }
            }
        }
    }

    private void swapArguments(Symbol constant, TypeText type) {
        double doubt = OrderSlips.othersAgree(inquiry, constant)
                .map(agree -> agree ? -0.5 : 1)
                .orElse(0.2);
        for (int second = 1; second < type.arguments().size(); second++) {
            for (int first = 0; first < second; first++) {
                int one = first;
                int other = second;
                String swapped = type.changed(arguments -> Collections.swap(arguments, one, other));
                if (!inquiry.type(swapped).equals(constant.type())
                        && inquiry.written
                                .image(inquiry.type(swapped))
                                .equals(inquiry.written.image(constant.type()))) {
                    retype(Slip.ORDER, doubt, constant, swapped, use -> OrderSlips.reason(inquiry, constant, use));
                }
            }
        }
    }

    private void changeDefinitions(Symbol constant, String text) {
        for (Span span : TypeText.names(text)) {
            String name = text.substring(span.start(), span.end());
            if (inquiry.syntax.types().containsKey(name)
                    && !inquiry.syntax.atoms().contains(new Type.Atom(name))) {
                Span definition =
                        inquiry.layout.definition(inquiry.syntax, name).right();
                changeAtoms(
                        inquiry.complaint.source().text(definition),
                        changed -> inquiry.propose(
                                Slip.ATOM,
                                Plausibility.ofSeveral(inquiry),
                                "",
                                constant.name(),
                                revision -> {
                                    revision.replace(definition, changed);
                                    return Prose.of("Define {} as {}.", Prose.formula(name), Prose.formula(changed));
                                },
                                use -> mismatch(
                                        constant,
                                        use,
                                        inquiry.type(new Edit(span, "(" + changed + ")").applyTo(text)))));
            }
        }
    }

    /** Proposes a type that suits the constant's entry in the parsing lexicon, for it alone and for its whole statement. */
    private void retype(Slip slip, double doubt, Symbol constant, String text, Function<Use, Prose> reason) {
        Layout.Statement declaration = inquiry.layout.declaration(inquiry.syntax, constant);
        Type type = inquiry.type(text);
        List<Symbol> all = declaration.names().keySet().stream()
                .map(name -> requireNonNull(inquiry.syntax.terms().get(name)).symbol())
                .toList();
        for (List<Symbol> changed : all.size() > 1 && all.size() <= MOST_CONSTANTS
                ? List.of(List.of(constant), all)
                : List.of(List.of(constant))) {
            Map<Symbol, Type> types = changed.stream().collect(Collectors.toMap(symbol -> symbol, symbol -> type));
            inquiry.propose(
                    slip,
                    doubt
                            + Plausibility.doubt(inquiry, types)
                            + (changed.size() > 1 ? Plausibility.ofSeveral(inquiry) : 0)
                            + Plausibility.ofRefitting(inquiry, constant, type),
                    changed.size() == 1 ? inquiry.word(constant) : "",
                    constant.name(),
                    revision -> {
                        if (changed.size() == 1) {
                            revision.rewrite(declaration, constant.name(), ":", text);
                        } else {
                            revision.replace(declaration.right(), text);
                        }
                        changed.forEach(symbol ->
                                new Enrolment(inquiry, revision).retype(symbol, type, lexicon -> Optional.empty()));
                        return Prose.of(
                                "Give {} the type {}.",
                                Prose.series(
                                        changed.stream()
                                                .map(symbol -> Prose.formula(symbol.name()))
                                                .toList(),
                                        "and"),
                                Prose.formula(text));
                    },
                    reason);
        }
    }

    /** Says where the constant's type and the one that it should have first differ. */
    private Prose mismatch(Symbol constant, Use use, Type right) {
        List<Type> wanted = constant.type().parameters();
        List<Type> found = right.parameters();
        int argument = IntStream.range(0, Math.min(wanted.size(), found.size()))
                .filter(i -> !wanted.get(i).equals(found.get(i)))
                .findFirst()
                .orElse(-1);
        if (!inquiry.complaint.isRejection()) {
            return Reasons.letsIn(use, argument, inquiry);
        }
        if (argument >= 0) {
            Use filler = use.arguments().get(argument);
            return Prose.of(
                    "{} wants {} as " + Use.argument(constant, argument) + ", but {} is {}.",
                    inquiry.typed(constant),
                    Prose.oneOf(inquiry.print(wanted.get(argument))),
                    filler.phrase(),
                    filler.kind());
        }
        Prose seeker = use.parent()
                .map(parent ->
                        Prose.of("{} wants", Prose.formula(parent.constant().name())))
                .orElse(Prose.of("the goal is"));
        return Prose.of(
                "{} makes {} {}, but {} {}.",
                inquiry.typed(constant),
                use.phrase(),
                Prose.oneOf(constant.type().result().name()),
                seeker,
                Prose.oneOf(right.result().name()));
    }

    /** An atom that no constant has may be meant to stand between a constant and the one right filler of an argument. */
    private void narrow(Use use) {
        Symbol seeker = use.constant();
        TypeText type = TypeText.of(inquiry.declared(seeker));
        for (Type.Atom spare : atoms.stream()
                .filter(atom -> Plausibility.isUnused(inquiry, atom))
                .toList()) {
            for (int index = 0; index < type.arguments().size(); index++) {
                int argument = index;
                Use filler = use.arguments().get(argument);
                inquiry.syntax.constants().stream()
                        .filter(giver ->
                                giver.type().result().equals(filler.term().type())
                                        && !giver.equals(filler.constant())
                                        && !giver.equals(seeker))
                        .limit(MOST_CONSTANTS)
                        .forEach(giver -> inquiry.attempt(() -> narrow(
                                seeker,
                                argument,
                                type.withAtom(argument, spare.name()),
                                giver,
                                TypeText.of(inquiry.declared(giver)).withAtom(-1, spare.name()))));
            }
        }
    }

    /** The likeliest filler only marks a phrase, as "that" does: it has one argument of the same type, after its word. */
    private void narrow(Symbol seeker, int argument, String seekerType, Symbol giver, String giverType) {
        boolean marks = giver.type().parameters().equals(List.of(giver.type().result()));
        boolean leads = inquiry.strings.entry(giver).image().head().isConstant();
        double doubt =
                Plausibility.doubt(inquiry, Map.of(seeker, inquiry.type(seekerType), giver, inquiry.type(giverType)))
                        + (marks ? -1.5 : 0.5)
                        + (leads ? 0 : 0.3);
        inquiry.propose(
                Slip.ATOM,
                doubt,
                inquiry.word(seeker),
                seeker.name(),
                revision -> {
                    revision.rewrite(
                            inquiry.layout.declaration(inquiry.syntax, seeker), seeker.name(), ":", seekerType);
                    revision.rewrite(inquiry.layout.declaration(inquiry.syntax, giver), giver.name(), ":", giverType);
                    return Prose.of(
                            "Give {} the type {}, and {} the type {}.",
                            Prose.formula(seeker.name()),
                            Prose.formula(seekerType),
                            Prose.formula(giver.name()),
                            Prose.formula(giverType));
                },
                use -> Reasons.letsIn(use, argument, inquiry));
    }
}

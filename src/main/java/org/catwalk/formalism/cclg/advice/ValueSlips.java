package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.lexicon.Features;
import org.catwalk.formalism.cclg.lexicon.Macro;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;
import org.catwalk.text.Spelling;

/** Guesses at the slip behind one clash: a wrong value, macro, connective or path in a statement that takes part in it. */
final class ValueSlips {

    private final Situation situation;
    private final GrammarText text;
    private final Rejection.Failure failure;
    private final Supplier<Prose> reason;
    private final List<Equation> core;
    private final Set<String> features;
    private final List<Candidate> found = new ArrayList<>();

    ValueSlips(Situation situation, Rejection.Failure failure, Supplier<Prose> reason) {
        this.situation = situation;
        this.text = situation.text();
        this.failure = failure;
        this.reason = reason;
        this.core = failure.clash().core().equations().toList();
        this.features = core.stream().map(equation -> equation.path().name()).collect(Collectors.toSet());
    }

    List<Candidate> candidates() {
        List<Definition> used = failure.attempt().nodes().stream()
                .flatMap(node -> node.rule().definition().stream())
                .distinct()
                .toList();
        Set<Source.Owner> clashing =
                core.stream().map(equation -> equation.source().owner()).collect(Collectors.toSet());
        for (Passage passage : text.withMacros(used.stream()
                .filter(one -> clashing.isEmpty() || clashing.contains(one.owner()))
                .toList())) {
            atoms(passage);
            macros(passage);
            connectives(passage);
            variables(passage);
            core.stream()
                    .filter(equation -> passage.holds(equation.source().site().span()))
                    .forEach(equation -> equation(passage, equation));
        }
        // A word that only passes its arguments on can still send one to the wrong place.
        text.withMacros(used).forEach(this::paths);
        return found;
    }

    private void atoms(Passage passage) {
        for (Token token : passage.ofKind(Token.Kind.CONSTANT)) {
            String old = passage.text(token);
            for (Equation equation : core) {
                Span site = equation.source().site().span();
                if (equation.givesValue()
                        && equation.value().name().equals(old)
                        && (site.touches(token.span().start())
                                || !equation.source().site().namesAtom())) {
                    rivals(equation).forEach(value -> found.add(otherAtom(passage, token, equation, value)));
                }
            }
        }
    }

    /** Lists the values that could end the clash: those that the other side gives, or for a disequation any other. */
    private List<String> rivals(Equation equation) {
        Stream<String> values = core.stream().allMatch(Equation::positive)
                ? Usage.valued(failure.clash().core()).stream()
                        .map(other -> other.value().name())
                        .filter(situation.usage().valuesOf(equation.path().name())::contains)
                : situation.usage().valuesOf(equation.path().name()).stream().limit(8);
        return values.filter(value -> !value.equals(equation.value().name()))
                .distinct()
                .toList();
    }

    private Candidate otherAtom(Passage passage, Token token, Equation equation, String value) {
        String old = passage.text(token);
        long left = text.mentions(old) - 1;
        Slip slip = left > 0 ? Slip.FEATURE : old.equalsIgnoreCase(value) ? Slip.LETTER_CASE : Slip.SPELLING;
        // A macro's name tells what it is meant to say, as THIRD_SG does.
        List<String> named = List.of(
                equation.source().site().macro().toLowerCase(Locale.ROOT).split("_", -1));
        double doubt = (passage.word().isEmpty() && named.contains(old.toLowerCase(Locale.ROOT)) ? 3 : 0)
                - (passage.word().isEmpty() && named.contains(value.toLowerCase(Locale.ROOT)) ? 1.5 : 0)
                + (left == 1 ? 1 : 0)
                + (left == 0
                                && Spelling.near(old, List.of(value)).isEmpty()
                                && Features.edited(old, value).isEmpty()
                        ? 1.5
                        : 0)
                + (situation.usage().isGrammatical(equation.path().name()) ? 0 : 3);
        return passage.changing(slip, token.span(), value, reason).doubted(doubt);
    }

    private void macros(Passage passage) {
        for (Token use : passage.ofKind(Token.Kind.ABBREVIATION)) {
            Macro own = text.macro(use);
            if (Collections.disjoint(text.featuresOf(own), features)) {
                continue;
            }
            for (Macro other : text.rivals(passage, use, features)) {
                double oddity = text.oddity(passage, other) / 2
                        + (text.featuresOf(other).equals(text.featuresOf(own)) ? 0 : 1);
                found.add(
                        passage.changing(own.arity() == 0 ? Slip.FEATURE : Slip.ATOM, use.span(), other.name(), reason)
                                .doubted(oddity));
                if (own.arity() == 0) {
                    found.add(passage.allowing(use.span(), other.name(), reason)
                            .doubted(oddity + widening(passage, use.span())));
                }
            }
            if (own.arity() == 0) {
                boolean whole = Set.of("&", "∧", ")", ",", "").contains(passage.after(use.span()));
                found.add(passage.removing(use.span(), whole ? Passage.AND : Set.of(), reason)
                        .orElseGet(() -> passage.changing(Slip.FEATURE, use.span(), "true", reason))
                        .doubted(2));
                found.add(passage.changing(Slip.FEATURE, use.span(), "~" + own.name(), reason)
                        .doubted(1.8));
            }
        }
    }

    /** One more alternative is soon forgotten where there are some already. */
    private static double widening(Passage passage, Span part) {
        return Stream.of(passage.before(part), passage.after(part)).anyMatch(Set.of("|", "∨")::contains) ? 0.7 : 1.5;
    }

    /** A constraint may be put on the wrong one of two structures. Reading the file again weeds out the wrong types. */
    private void variables(Passage passage) {
        List<String> bound = passage.ofKind(Token.Kind.VARIABLE).stream()
                .filter(token -> Set.of("\\", "λ").contains(passage.before(token.span())))
                .map(passage::text)
                .distinct()
                .toList();
        for (Token use : passage.ofKind(Token.Kind.VARIABLE)) {
            if (bound.contains(passage.text(use)) && !Set.of("\\", "λ").contains(passage.before(use.span()))) {

                boolean opens = Passage.CONNECTIVES.contains(passage.before(use.span()))
                        || Set.of(".", "(").contains(passage.before(use.span()));
                Span shown = (opens ? use.span() : passage.operand(use, -1, Passage.CONNECTIVES))
                        .through(
                                passage.after(use.span()).equals(".") || opens
                                        ? passage.operand(use, 1, Passage.CONNECTIVES)
                                        : use.span());
                String start =
                        text.source.text(new Span(shown.start(), use.span().start()));
                String end = text.source.text(new Span(use.span().end(), shown.end()));
                bound.stream()
                        .filter(other -> !other.equals(passage.text(use)))
                        .map(other -> passage.changing(Slip.ORDER, shown, start + other + end, reason)
                                .doubted(0.5))
                        .forEach(found::add);
            }
        }
    }

    private void connectives(Passage passage) {
        passage.spelt("&", "∧").forEach(and -> disjoin(passage, and));
        for (Token not : passage.spelt("~", "¬")) {
            found.add(new Candidate(
                    Slip.FEATURE,
                    passage.word(),
                    List.of(new Edit(not.span(), "")),
                    passage.doubt() + 1,
                    Prose.of(
                            "In {}, remove the {} before {}.",
                            passage.name(),
                            Prose.formula(passage.text(not)),
                            Prose.formula(passage.after(not.span()))),
                    reason));
        }
    }

    /** Two conjuncts may be meant as alternatives if they speak of one feature of the clash, or have brackets to themselves. */
    private void disjoin(Passage passage, Token and) {
        Span left = passage.operand(and, -1, Passage.CONNECTIVES);
        Span right = passage.operand(and, 1, Passage.CONNECTIVES);
        Span both = left.through(right);
        Set<String> first = clashing(passage, left);
        Set<String> second = clashing(passage, right);
        boolean rivals = !Collections.disjoint(first, second);
        boolean alone = !Passage.AND.contains(passage.before(both)) && !Passage.AND.contains(passage.after(both));
        if (rivals || (alone && !(first.isEmpty() && second.isEmpty()))) {
            String either = text.source.text(left) + passage.spelling(" | ", " ∨ ") + text.source.text(right);
            Candidate whole = passage.changing(Slip.FEATURE, both, alone ? either : "(" + either + ")", reason);
            List<Edit> edits = new ArrayList<>(List.of(new Edit(and.span(), passage.spelling("|", "∨"))));
            if (!alone) {
                edits.add(new Edit(new Span(both.start(), both.start()), "("));
                edits.add(new Edit(new Span(both.end(), both.end()), ")"));
            }
            // Brackets round a conjunction in a conjunction do nothing, so they were surely meant for a choice.
            boolean idleBrackets = passage.before(both).equals("(")
                    && passage.spelt("(").stream()
                            .anyMatch(open -> passage.after(open.span())
                                            .equals(passage.text(
                                                    passage.within(both).get(0)))
                                    && Passage.AND.contains(passage.before(open.span())));
            found.add(new Candidate(
                    Slip.FEATURE,
                    whole.word(),
                    edits,
                    whole.doubt() + (rivals || idleBrackets ? -0.5 : 2),
                    whole.text(),
                    reason));
        }
    }

    /** Returns the features of the clash that a part writes, itself or through macros. */
    private Set<String> clashing(Passage passage, Span part) {
        return passage.within(part).stream()
                .flatMap(token -> token.kind() == Token.Kind.ABBREVIATION
                        ? text.featuresOf(text.macro(token)).stream()
                        : Stream.of(passage.text(token)))
                .filter(features::contains)
                .collect(Collectors.toSet());
    }

    private void equation(Passage passage, Equation equation) {
        Span site = equation.source().site().span();
        List<Token> own = passage.within(site);
        double meaning = !equation.givesValue()
                        || situation.usage().isGrammatical(equation.path().name())
                ? 0
                : 3;
        passage.removing(site, Passage.AND, reason).ifPresent(candidate -> found.add(candidate.doubted(2 + meaning)));
        for (Token sign : own) {
            if (sign.kind() == Token.Kind.CONNECTIVE) {
                boolean equal = Set.of("=", "≐").contains(passage.text(sign));
                found.add(passage.changing(
                                Slip.FEATURE,
                                site,
                                text.source.text(new Span(
                                                site.start(), sign.span().start()))
                                        + (equal ? passage.spelling("\\=", "≠") : "=")
                                        + text.source.text(new Span(sign.span().end(), site.end())),
                                reason)
                        .doubted(meaning + (equal ? 2.5 : 0.5)));
            }
        }
        List<Token> path =
                own.stream().filter(token -> token.kind() == Token.Kind.WORD).toList();
        if (!equation.givesValue() || path.isEmpty() || own.get(0).kind() != Token.Kind.VARIABLE) {
            return;
        }
        Token feature = path.get(path.size() - 1);
        String stem = text.source.text(new Span(site.start(), feature.span().start()));
        boolean amongAlternatives = widening(passage, site) < 1;
        for (Equation other : Usage.valued(failure.clash().core())) {
            boolean sameFeature = other.path().name().equals(equation.path().name());
            if (other.positive()
                    && !other.source().owner().equals(equation.source().owner())
                    && (sameFeature || amongAlternatives)) {
                found.add(passage.allowing(
                                site,
                                stem + other.path().name() + "=" + other.value().name(),
                                reason)
                        .doubted(widening(passage, site) + meaning + (sameFeature ? 0 : 0.2)));
            }
        }
        situation.usage().features().stream()
                .filter(other -> !other.equals(passage.text(feature))
                        && situation
                                .usage()
                                .valuesOf(other)
                                .contains(equation.value().name()))
                .forEach(other -> found.add(passage.changing(Slip.FEATURE, feature.span(), other, reason)));
    }

    private void paths(Passage passage) {
        Set<String> onTheWay = core.stream()
                .flatMap(equation -> Stream.of(equation.left(), equation.right()))
                .flatMap(path -> path.features().stream())
                .filter(situation.usage().roles()::contains)
                .collect(Collectors.toSet());
        List<String> others = situation.roles();
        for (Token token : passage.ofKind(Token.Kind.WORD)) {
            for (String other : onTheWay.contains(passage.text(token)) ? others : List.<String>of()) {
                if (!other.equals(passage.text(token))) {
                    found.add(passage.changing(Slip.ORDER, token.span(), other, reason)
                            .doubted(passage.spelt(other).isEmpty() ? 0.5 : -0.5));
                }
            }
        }
        List<Token> binders = passage.binders();
        for (int i = 1; i < binders.size(); i++) {
            found.add(new Candidate(
                    Slip.ORDER,
                    passage.word(),
                    passage.swapping(binders.get(i - 1), binders.get(i)),
                    passage.doubt(),
                    Prose.of(
                            "In {}, bind {} before {}: the λs take the arguments in the order of the category.",
                            passage.name(),
                            Prose.formula(passage.text(binders.get(i))),
                            Prose.formula(passage.text(binders.get(i - 1)))),
                    reason));
        }
    }
}

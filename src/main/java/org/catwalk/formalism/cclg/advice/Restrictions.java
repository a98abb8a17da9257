package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.lexicon.Features;
import org.catwalk.formalism.cclg.lexicon.Macro;
import org.catwalk.formalism.cclg.reading.ConstraintReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;

/** Guesses at the constraint that is missing or too weak, when a sentence or a reading should be rejected. */
final class Restrictions {
    private static final int MOST_VALUES = 6;

    private final Situation situation;
    private final GrammarText text;
    private final Usage usage;
    private final List<Definition> used;

    /** Only a feature that some word of the sentence has can be made to clash. */
    private final Set<String> features;

    private final List<Candidate> found = new ArrayList<>();

    Restrictions(Situation situation) {
        this.situation = situation;
        this.text = situation.text();
        this.usage = situation.usage();
        this.used = definitions(situation.complaint().unwanted());
        this.features = used.stream()
                .flatMap(definition -> definition.normal().body().equations())
                .map(equation -> equation.path().name())
                .filter(usage::isGrammatical)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static List<Definition> definitions(List<Reading> readings) {
        return readings.stream()
                .flatMap(reading -> ((ConstraintReading) reading).tree().nodes().stream())
                .flatMap(node -> node.rule().definition().stream())
                .distinct()
                .toList();
    }

    List<Candidate> candidates() {
        for (Passage passage : text.withMacros(used)) {
            situation.budget().check();
            add(passage, text.unusedParameters(passage));
            passage.innerLambdas().forEach(inner -> add(inner, text.unusedParameters(passage)));
            replaceMacros(passage);
            replaceValues(passage);
            narrowDisjunctions(passage);
            respell(passage);
        }
        used.stream().filter(definition -> !text.isInSchema(definition)).forEach(this::delete);
        return found;
    }

    private void add(Passage passage, List<String> unusedParameters) {
        List<Macro> macros = text.constraints(passage, features);
        Set<String> paths = passage.paths();
        paths.removeIf(path ->
                usage.features().contains(path.substring(path.lastIndexOf('.') + 1)) || isApplied(passage, path));
        boolean saturated = situation.lexicon().entriesOf(passage.word()).stream()
                .anyMatch(entry -> entry.definition().text().equals(passage.span())
                        && entry.definition().type().parameters().size()
                                == passage.binders().size());
        for (Macro macro : macros) {
            double oddity = text.oddity(passage, macro) / 2;
            Prose about = about(text.featuresOf(macro));
            paths.forEach(path -> require(passage, macro.name() + " " + path, about, oddity));
            if (!saturated) {
                require(passage, macro.name(), about, oddity);
            }
        }
        for (String feature : features) {
            for (String value :
                    usage.valuesOf(feature).stream().limit(MOST_VALUES).toList()) {
                if (macros.stream()
                        .noneMatch(macro -> text.source
                                .text(macro.body())
                                .matches("[^&|∧∨~¬]*\\." + Pattern.quote(feature) + "\\s*=\\s*"
                                        + Pattern.quote(value)))) {
                    paths.forEach(path -> require(
                            passage, path + "." + usage.wayTo(feature) + "=" + value, Prose.formula(feature), 0.1));
                    if (!saturated && passage.binders().size() < 2) {
                        require(passage, passage.underLambda(usage.wayTo(feature), value), Prose.formula(feature), 0.3);
                    }
                }
            }
        }
        // A parameter that is never used was surely meant to constrain something.
        for (String parameter : unusedParameters) {
            Supplier<Prose> reason =
                    because(passage, Prose.of("never uses its parameter {}", Prose.formula(parameter)));
            for (String path : paths) {
                found.add(requiring(passage, parameter + " " + path, reason).doubted(-1));
                features.forEach(feature ->
                        found.add(requiring(passage, path + "." + usage.wayTo(feature) + "=" + parameter, reason)
                                .doubted(text.isPassed(passage, usage.valuesOf(feature)) ? -1 : 3)));
            }
        }
    }

    /** A variable that stands for a description has no features. */
    private static boolean isApplied(Passage passage, String path) {
        return !path.contains(".")
                && Character.isUpperCase(path.charAt(0))
                && passage.paths().stream().noneMatch(other -> other.startsWith(path + "."));
    }

    private void require(Passage passage, String conjunct, Prose about, double doubt) {
        found.add(requiring(passage, conjunct, because(passage, Prose.of("does not restrict {} enough", about)))
                .doubted(doubt));
    }

    private static Candidate requiring(Passage passage, String conjunct, Supplier<Prose> reason) {
        return new Candidate(
                Slip.FEATURE,
                passage.word(),
                passage.conjoining(conjunct),
                passage.doubt(),
                Prose.of("In {}, require {} too.", passage.name(), Prose.formula(conjunct)),
                reason);
    }

    private void replaceMacros(Passage passage) {
        for (Token truth : passage.spelt("true")) {
            for (Macro macro : text.constraints(passage, features)) {
                Prose fault = Prose.of(
                        "has {} where it could restrict {}", Prose.formula("true"), about(text.featuresOf(macro)));
                found.add(passage.changing(Slip.FEATURE, truth.span(), macro.name(), because(passage, fault))
                        .doubted(text.isUsualArgument(passage, truth, macro) ? text.oddity(passage, macro) : 2));
            }
        }
        for (Token use : passage.ofKind(Token.Kind.ABBREVIATION)) {
            Supplier<Prose> reason =
                    because(passage, Prose.of("has {}, which the other words fit", Prose.formula(passage.text(use))));
            if (text.macro(use).arity() == 0
                    && Set.of("(", ",").contains(passage.before(use.span()))
                    && Set.of(")", ",").contains(passage.after(use.span()))) {
                for (Macro more : text.constraints(passage, features)) {
                    Prose fault = Prose.of("does not restrict {} enough", about(text.featuresOf(more)));
                    found.add(passage.changing(
                                    Slip.FEATURE,
                                    use.span(),
                                    passage.text(use) + passage.spelling(" & ", " ∧ ") + more.name(),
                                    because(passage, fault))
                            .doubted(text.oddity(passage, more) / 2));
                }
            }
            text.rivals(passage, use, features)
                    .forEach(other -> found.add(passage.changing(Slip.FEATURE, use.span(), other.name(), reason)
                            .doubted(0.7 + text.oddity(passage, other))));
        }
    }

    private void replaceValues(Passage passage) {
        for (Token atom : passage.ofKind(Token.Kind.CONSTANT)) {
            String old = passage.text(atom);
            for (String feature : features) {
                Supplier<Prose> reason = because(
                        passage,
                        Prose.of(
                                "gives {} the value {}, which the other words fit",
                                Prose.formula(feature),
                                Prose.formula(old)));
                usage.valuesOf(feature).stream()
                        .filter(value -> usage.valuesOf(feature).contains(old) && !value.equals(old))
                        .limit(MOST_VALUES)
                        .forEach(value -> found.add(passage.changing(Slip.FEATURE, atom.span(), value, reason)
                                .doubted(1.5)));
            }
        }
    }

    private void narrowDisjunctions(Passage passage) {
        for (Token or : passage.spelt("|", "∨")) {
            Supplier<Prose> joined = because(
                    passage, Prose.of("has {}, so one of the two sides is enough", Prose.formula(passage.text(or))));
            found.add(passage.changing(Slip.FEATURE, or.span(), passage.text(or).equals("|") ? "&" : "∧", joined)
                    .doubted(0.3));
            for (int direction : new int[] {-1, 1}) {
                Span operand = passage.operand(or, direction, Passage.OR);
                Prose fault = Prose.of("allows the alternative {}", Prose.formula(text.source.text(operand)));
                passage.removing(operand, Passage.OR, because(passage, fault))
                        .ifPresent(candidate -> found.add(candidate.doubted(0.5)));
            }
        }
    }

    /** A misspelt feature clashes with nothing, and so does one at the wrong end of a path. */
    private void respell(Passage passage) {
        for (Token token : passage.ofKind(Token.Kind.WORD)) {
            String old = passage.text(token);
            for (String other : situation.lexicon().features().names()) {
                boolean near = Features.edited(old, other).isPresent()
                        || old.equalsIgnoreCase(other)
                        || other.startsWith(old)
                        || old.startsWith(other);
                boolean rival = !Collections.disjoint(usage.valuesOf(old), usage.valuesOf(other));
                boolean beside = usage.roles().contains(old) && usage.roles().contains(other);
                if (!other.equals(old) && (near || rival || beside)) {
                    Prose fault = Prose.of(
                            "has {} where the other words constrain {}", Prose.formula(old), Prose.formula(other));
                    found.add(passage.changing(
                                    near ? Slip.SPELLING : rival ? Slip.FEATURE : Slip.ORDER,
                                    token.span(),
                                    other,
                                    because(passage, fault))
                            .doubted(beside && !near && text.isIdle(passage, old, used) ? -2 : 0));
                }
            }
        }
    }

    private void delete(Definition definition) {
        Source.Owner owner = definition.owner();
        if (owner.isWord() && situation.lexicon().entriesOf(owner.name()).size() < 2) {
            return;
        }
        Passage passage = text.of(definition);
        String line = " on line " + text.source.lineOf(definition.source().start());
        // What sets an unwanted reading apart from all the others is the first suspect.
        boolean apart = !situation.complaint().wanted().isEmpty()
                && !definitions(situation.complaint().wanted()).contains(definition);
        found.add(new Candidate(
                Slip.EXTRA_ENTRY,
                passage.word(),
                List.of(text.deleting(definition)),
                apart ? -3 : -1,
                Prose.of("Delete {}" + line + ".", passage.name()),
                () -> Prose.of(
                        apart
                                ? "Only this reading uses {}" + line + "."
                                : subject() + " is accepted by way of {}" + line + ".",
                        passage.name())));
    }

    private Prose about(Set<String> written) {
        return Prose.series(
                features.stream().filter(written::contains).map(Prose::formula).toList(), "or");
    }

    private Supplier<Prose> because(Passage passage, Prose fault) {
        return () -> Prose.of(subject() + " is accepted because {} {}.", passage.name(), fault);
    }

    private String subject() {
        return situation.complaint().wanted().isEmpty() ? "The sentence" : "This reading";
    }
}

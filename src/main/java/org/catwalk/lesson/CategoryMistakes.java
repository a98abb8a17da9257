package org.catwalk.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.advice.slash.Form;
import org.catwalk.grammar.capability.SlashOrder;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Says what is wrong with a category that a student wrote, without giving the right one away. */
public final class CategoryMistakes {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");
    private static final int LONGEST = 400;

    private final Algorithm algorithm;
    private final CategoryText notation;

    /** One thing that a category seeks. */
    private record Argument(Form category, String side) {}

    public CategoryMistakes(Parser parser) {
        this.algorithm = parser.algorithm();
        this.notation = new CategoryText(parser.grammar()
                .as(SlashOrder.class)
                .filter(SlashOrder::resultFirst)
                .isPresent());
    }

    boolean same(String one, String other) {
        return canonical(one).isPresent() && canonical(one).equals(canonical(other));
    }

    private Optional<String> canonical(String category) {
        try {
            return Optional.of(algorithm.canonical(category));
        } catch (OptionException unreadable) {
            return Optional.empty();
        }
    }

    /** Describes a wrong answer: by the slip in it, or else by why it cannot be read, or else by what it says. */
    public Prose describe(String answer, String expected) {
        try {
            return nearMiss(answer, expected).orElseGet(() -> paraphrase(answer, algorithm.canonical(answer)));
        } catch (OptionException e) {
            return Task.sentence(Words.capitalised(e.getMessage()));
        }
    }

    /** Names the slip, if the answer is one or two slips from the right one. */
    private Optional<Prose> nearMiss(String answer, String expected) {
        String right = canonical(expected).orElse(expected);
        String typed = canonical(answer).orElse(answer);
        if (Math.max(typed.length(), right.length()) > LONGEST) {
            return Optional.empty();
        }
        List<String> names = names(right);
        UnaryOperator<String> respelt = name -> names.contains(name)
                ? name
                : names.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
        Optional<Prose> letterCase = names(answer).stream()
                .filter(name -> !respelt.apply(name).equals(name))
                .findFirst()
                .map(name -> Prose.of(
                        "Letter case matters: this grammar writes {}, not {}.",
                        Prose.formula(respelt.apply(name)),
                        Prose.formula(name)));
        String cased = NAME.matcher(answer).replaceAll(name -> respelt.apply(name.group()));
        Form meant = notation.read(right);
        Optional<Prose> slip = otherNotation(answer, cased, meant)
                .or(() ->
                        canonical(cased).flatMap(text -> structure(Prose.formula(answer), notation.read(text), meant)));
        return Stream.concat(letterCase.stream(), slip.stream()).reduce((one, other) -> Prose.of("{} {}", one, other));
    }

    private static List<String> names(String text) {
        return NAME.matcher(text).results().map(MatchResult::group).toList();
    }

    private Optional<Prose> otherNotation(String answer, String cased, Form meant) {
        String text = canonical(cased).orElse(cased);
        Form ours = notation.read(text);
        Form theirs = notation.other().read(text);
        boolean better = theirs.equals(meant)
                || (theirs.target().equals(meant.target())
                        && !ours.target().equals(meant.target())
                        && theirs.spine().size() > 1);
        if (ours.equals(meant) || !better) {
            return Optional.empty();
        }
        return Optional.of(Prose.of(
                notation.resultFirst()
                        ? "You wrote {} with the argument before the backslash, as Lambek does. This grammar puts the result first: try it the other way round."
                        : "You wrote {} with the result before the backslash, as CCG does. This grammar puts the argument first: try it the other way round.",
                Prose.formula(answer)));
    }

    private Optional<Prose> structure(Prose answer, Form given, Form meant) {
        if (given.equals(meant)) {
            return Optional.empty();
        }
        if (given instanceof Form.Slash slash
                && slash.with(slash.argument(), slash.result()).equals(meant)) {
            return Optional.of(Prose.of(
                    "{} has its argument and its result the wrong way round: it seeks {} and gives {}.",
                    answer,
                    sought(arguments(given).get(0)),
                    oneOf(slash.result())));
        }
        if (notation.write(given)
                .replaceAll("[()]", "")
                .equals(notation.write(meant).replaceAll("[()]", ""))) {
            return Optional.of(Prose.of(
                    "The parts of {} are right, but its brackets are not: it first seeks {}.",
                    answer,
                    sought(arguments(given).get(0))));
        }
        if (given.target().equals(meant.target())) {
            return argumentSlip(answer, arguments(given), arguments(meant));
        }
        return Optional.of(Prose.of(
                        "{} seeks the right things, but it should not end in {}.", answer, oneOf(given.target())))
                .filter(said -> given instanceof Form.Slash && arguments(given).equals(arguments(meant)));
    }

    private Optional<Prose> argumentSlip(Prose answer, List<Argument> given, List<Argument> meant) {
        List<Argument> extra = without(given, meant);
        List<Argument> missing = without(meant, given);
        if (extra.isEmpty()) {
            return Optional.of(
                    missing.isEmpty()
                            ? Prose.of(
                                    "{} has the right arguments in the wrong order. It takes {} first, as that stands outermost.",
                                    answer,
                                    sought(given.get(0)))
                            : Prose.of(
                                    (missing.size() == 1 ? "An argument is" : "Arguments are")
                                            + " missing: {} seeks {}.",
                                    answer,
                                    given.isEmpty() ? Prose.of("nothing") : Prose.of("only {}", all(given))));
        }
        if (missing.isEmpty()) {
            return Optional.of(Prose.of(
                    "{} has " + (extra.size() == 1 ? "an argument" : "arguments") + " too many: it seeks {}.",
                    answer,
                    all(given)));
        }
        Argument wrong = extra.get(0);
        if (missing.stream().anyMatch(other -> other.category.equals(wrong.category))) {
            return Optional.of(Prose.of("{} seeks {}, which is the wrong side.", answer, sought(wrong)));
        }
        return Optional.of(Prose.of("{} has the right shape, but it should not seek {}.", answer, sought(wrong)))
                .filter(said -> extra.size() == 1
                        && missing.size() == 1
                        && missing.get(0).side.equals(wrong.side));
    }

    private Prose paraphrase(String answer, String canonical) {
        Form given = canonical.length() > LONGEST ? new Form.Atom(canonical) : notation.read(canonical);
        return given instanceof Form.Slash
                ? Prose.of(
                        "{} seeks {}, and then is {}. That does not fit here.",
                        Prose.formula(answer),
                        all(arguments(given)),
                        oneOf(given.target()))
                : Prose.of("It is not {}.", Prose.oneOf(answer));
    }

    /** Lists the arguments in the order in which they are taken. */
    private static List<Argument> arguments(Form form) {
        return form.spine().stream()
                .map(slash -> new Argument(
                        slash.argument(),
                        CategoryText.isArrow(slash) ? "" : slash.forward() ? " on its right" : " on its left"))
                .toList();
    }

    private static List<Argument> without(List<Argument> some, List<Argument> others) {
        List<Argument> rest = new ArrayList<>(some);
        others.forEach(rest::remove);
        return rest;
    }

    private Prose all(List<Argument> arguments) {
        return Prose.series(arguments.stream().map(this::sought).toList(), "and");
    }

    private Prose sought(Argument argument) {
        return Prose.of("{}" + argument.side, oneOf(argument.category));
    }

    private Prose oneOf(Form form) {
        return Prose.oneOf(notation.write(form));
    }
}

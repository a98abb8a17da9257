package org.catwalk.formalism.cclg.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.text.Prose;

/** Puts a clash into words. It names paths, values, words and macros, and never a variable of the normal form. */
final class ClashWording {
    private static final int MOST_NAMED = 4;

    /** These are the equations between two paths. Paths that they join are called by one name. */
    private final Model ties = new Model();

    private final Map<FeatureGraph.Resolved, FeaturePath> names = new HashMap<>();

    private ClashWording() {}

    /** Returns nothing if one disjunction holds the constraints of several words, as no word is then to blame for it. */
    static Optional<Prose> of(Formula core) {
        if (core.is(false)) {
            return Optional.of(Prose.of("the description comes to {}", Prose.formula("false")));
        }
        if (core.literals().anyMatch(Formula.Call.class::isInstance)) {
            return Optional.of(Prose.of("it needs the same thing to be both true and false of its argument"));
        }
        List<Formula> conjuncts = core.operands(true);
        return conjuncts.stream().anyMatch(conjunct -> owners(conjunct).size() > 1)
                ? Optional.empty()
                : Optional.of(new ClashWording().tell(conjuncts));
    }

    /** Names only the words and the features, for a clash that is too large to tell. */
    static Prose summary(Formula core) {
        List<Prose> features = core.equations()
                .map(equation -> equation.path().name())
                .filter(name -> !name.isEmpty())
                .distinct()
                .limit(MOST_NAMED)
                .map(Prose::formula)
                .toList();
        return Prose.of(
                "the constraints of {}{} cannot all hold",
                few(owners(core).stream().map(Source.Owner::cited).distinct().toList()),
                features.isEmpty() ? Prose.of("") : Prose.of(" on features such as {}", Prose.series(features, "and")));
    }

    private static Prose few(List<Prose> all) {
        return all.size() <= MOST_NAMED
                ? Prose.series(all, "and")
                : Prose.series(
                        Stream.concat(all.stream().limit(MOST_NAMED - 1), Stream.of(Prose.of("others")))
                                .toList(),
                        "and");
    }

    private static List<Source.Owner> owners(Formula formula) {
        return formula.equations()
                .map(equation -> equation.source().owner())
                .distinct()
                .toList();
    }

    private Prose tell(List<Formula> conjuncts) {
        List<Formula> told =
                conjuncts.stream().filter(conjunct -> !isTie(conjunct)).toList();
        if (told.size() < 2 || told.stream().flatMap(Formula::equations).anyMatch(equation -> !equation.givesValue())) {
            told = conjuncts;
        } else {
            conjuncts.stream().filter(ClashWording::isTie).forEach(ties::offer);
        }
        Formula whole = Formula.join(true, told);
        List<Formula> parts = owners(whole).size() == 1
                ? told
                : told.stream()
                        .collect(Collectors.groupingBy(ClashWording::owners, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(own -> Formula.join(true, own))
                        .toList();
        boolean onePath = whole.equations().allMatch(Equation::givesValue)
                && whole.equations()
                                .map(equation -> name(equation.path()))
                                .distinct()
                                .count()
                        == 1;
        List<Prose> clauses = new ArrayList<>();
        for (Formula part : parts) {
            clauses.add(Prose.of(
                    "{} from {}", onePath && !clauses.isEmpty() ? values(part) : say(part, false), source(part)));
        }
        Prose last = clauses.remove(clauses.size() - 1);
        return clauses.isEmpty()
                ? Prose.of("{}, which cannot be", last)
                : Prose.of("{}, but {}", Prose.series(clauses, "and"), last);
    }

    private static boolean isTie(Formula formula) {
        return formula instanceof Equation equation
                && equation.positive()
                && !equation.left().isAtom()
                && !equation.right().isAtom();
    }

    private Prose say(Formula formula, boolean nested) {
        if (formula instanceof Equation equation && !equation.givesValue()) {
            if (equation.left().equals(equation.right())) {
                return Prose.of(equation.positive() ? "{} is present" : "{} is absent", name(equation.left()));
            }
            return Prose.of(
                    equation.positive() ? "{} is the same as {}" : "{} differs from {}",
                    name(equation.left()),
                    name(equation.right()));
        }
        List<Prose> paths = formula.equations()
                .map(equation -> name(equation.path()))
                .distinct()
                .toList();
        if (paths.size() == 1 && formula.equations().allMatch(Equation::givesValue)) {
            return Prose.of("{} is {}", paths.get(0), values(formula));
        }
        Formula.Junction junction = (Formula.Junction) formula;
        Prose series = Prose.series(
                junction.operands().stream().map(operand -> say(operand, true)).toList(),
                junction.isAnd() ? "and" : "or");
        return Prose.of(!nested ? "{}" : junction.isAnd() ? "both {}" : "either {}", series);
    }

    private static Prose values(Formula formula) {
        if (formula instanceof Formula.Junction junction) {
            return Prose.series(
                    junction.operands().stream().map(ClashWording::values).toList(), junction.isAnd() ? "and" : "or");
        }
        Equation equation = (Equation) formula;
        return Prose.of(
                equation.positive() ? "{}" : "not {}",
                Prose.formula(equation.value().name()));
    }

    private Prose name(FeaturePath path) {
        FeaturePath first = requireNonNull(names.computeIfAbsent(ties.graph.resolve(path), unseen -> path));
        if (path.variable() < 0) {
            return Prose.formula(path.toString());
        }
        return first.length() == 0 ? Prose.of("the whole value") : Prose.formula(String.join(".", first.features()));
    }

    private static Prose source(Formula part) {
        List<Prose> macros = part.equations()
                .map(equation -> equation.source().site().macro())
                .filter(macro -> !macro.isEmpty())
                .distinct()
                .map(Prose::formula)
                .toList();
        Prose owner = owners(part).get(0).cited();
        return macros.isEmpty()
                ? owner
                : Prose.of(macros.size() == 1 ? "{} (macro {})" : "{} (macros {})", owner, few(macros));
    }
}

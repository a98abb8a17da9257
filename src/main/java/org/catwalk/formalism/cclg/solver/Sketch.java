package org.catwalk.formalism.cclg.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.description.Quotation;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.formalism.cclg.solver.FeatureGraph.Node;
import org.catwalk.source.Origin;

/** Lays M and the open disjunctions out in a tree of places, and turns that into a matrix. */
final class Sketch {
    private static final int LONGEST_LINE = 110;

    /** A place has features, values, tags that it shares with other places, and sets of alternatives. */
    private final class Place {
        final SortedMap<String, Place> features = new TreeMap<>(order);
        final List<Matrix> values = new ArrayList<>();
        final List<Place> tags = new ArrayList<>();
        final List<List<Place>> choices = new ArrayList<>();

        /** These are the literals that no single place holds: calls, and disequations of two paths. */
        final List<Matrix> lines = new ArrayList<>();

        /** A place that only points to another by its tag has no brackets. */
        boolean isPointer;

        Place at(List<String> path) {
            Place place = this;
            for (String feature : path) {
                place = place.features.computeIfAbsent(feature, unseen -> new Place());
            }
            return place;
        }
    }

    /** A slot is one feature of a node, or with no feature a variable. */
    private record Slot(Node node, String feature) {}

    private final Model model;
    private final ModelView view;
    private final Type type;
    private final Comparator<String> order;
    private final Set<Formula> marked;
    private final Map<Slot, Equation> setters = new HashMap<>();
    private final Map<Node, Place> places = new HashMap<>();
    private final Map<Place, Integer> numbers = new HashMap<>();
    private boolean needsNames;

    /** The marked literals are those of a clash. */
    Sketch(Model model, Type type, Comparator<String> order, Set<Formula> marked) {
        this.model = model;
        this.type = type;
        this.order = order;
        this.marked = marked;
        this.view = new ModelView(model, type, order);
        this.needsNames = type.parameters().size() > 1;
    }

    Matrix matrix(List<Formula> residue) {
        findSetters();
        Place top = new Place();
        for (int level : view.variables()) {
            FeaturePath variable = FeaturePath.variable(level);
            copy(model.graph.variable(level), slot(variable), top.at(variable.names()));
        }
        for (Equation apart : view.disequations()) {
            top.lines.add(line(model.unsolved().stream()
                    .filter(literal -> literal instanceof Equation written
                            && walked(written).equals(apart))
                    .findFirst()
                    .orElse(apart)));
        }
        model.unsolved().stream().filter(Formula.Call.class::isInstance).forEach(call -> top.lines.add(line(call)));
        residue.forEach(conjunct -> put(conjunct, top, 0));
        Matrix whole = outermost(top);
        return type.isFirstOrder() ? whole : new Matrix.Column(List.of(Matrix.text(type.prefix(), Ink.TERM), whole));
    }

    /** Finds the equation behind each atom of M. One that ties two paths passes a value on. */
    private void findSetters() {
        List<Equation> equations = Formula.join(true, model.literals())
                .literals()
                .flatMap(literal -> literal instanceof Equation equation && equation.positive()
                        ? Stream.of(equation)
                        : Stream.empty())
                .sorted(Comparator.comparing(equation -> !marked.contains(equation)))
                .toList();
        equations.stream()
                .filter(Equation::givesValue)
                .forEach(equation -> setters.putIfAbsent(slot(equation.path()), equation));
        List<Equation> ties =
                equations.stream().filter(equation -> !equation.givesValue()).toList();
        for (int known = -1; known < setters.size(); ) {
            known = setters.size();
            for (Equation tie : ties) {
                setters.computeIfAbsent(slot(tie.left()), unset -> setters.get(slot(tie.right())));
                setters.computeIfAbsent(slot(tie.right()), unset -> setters.get(slot(tie.left())));
            }
        }
    }

    private Slot slot(FeaturePath path) {
        FeaturePath parent = path.parent();
        return parent == null
                ? new Slot(model.graph.resolve(path).node(), path.toString())
                : new Slot(model.graph.resolve(parent).node(), path.name());
    }

    private void copy(Node node, Slot slot, Place place) {
        if (node.atom != null) {
            Equation setter = setters.get(slot);
            place.values.add(setter == null ? Matrix.text(node.atom, Ink.VALUE) : value(node.atom, setter));
            return;
        }
        Place first = places.putIfAbsent(node, place);
        if (view.isShared(node)) {
            place.tags.add(first == null ? place : first);
        }
        place.isPointer = first != null;
        if (first == null) {
            node.edges(order)
                    .forEach((feature, target) -> copy(target, new Slot(node, feature), place.at(List.of(feature))));
        }
    }

    /** Puts a formula into a place, to which the first names of all its paths lead. */
    private void put(Formula formula, Place place, int depth) {
        if (formula instanceof Formula.Junction junction && junction.isAnd()) {
            junction.operands().forEach(operand -> put(operand, place, depth));
        } else if (formula instanceof Formula.Junction junction
                && !junction.operands().isEmpty()) {
            List<String> shared = commonPath(junction);
            List<Place> alternatives = new ArrayList<>();
            for (Formula disjunct : junction.operands()) {
                alternatives.add(new Place());
                put(disjunct, alternatives.get(alternatives.size() - 1), shared.size());
            }
            place.at(shared.subList(depth, shared.size())).choices.add(alternatives);
        } else if (!(formula instanceof Equation equation && putEquation(equation, place, depth))) {
            place.lines.add(line(formula));
        }
    }

    private boolean putEquation(Equation written, Place place, int depth) {
        Equation equation = walked(written);
        Function<FeaturePath, Place> at = path -> place.at(path.names().subList(depth, path.length() + 1));
        boolean onePath = equation.left().equals(equation.right());
        if (paths(equation).isEmpty() || !(equation.givesValue() || equation.positive() || onePath)) {
            return false;
        }
        Place first = at.apply(equation.path());
        if (equation.givesValue()) {
            first.values.add(
                    value((equation.positive() ? "" : "¬") + equation.value().name(), written));
        } else if (!equation.positive()) {
            first.values.add(value("absent", written));
        } else if (!onePath) {
            Place second = at.apply(equation.value());
            if (first.tags.isEmpty()) {
                first.tags.add(first);
            }
            second.tags.add(first.tags.get(0));
            second.isPointer = true;
        }
        return true;
    }

    /** Returns the deepest place that holds all of a disjunction, as a variable's name and then features. */
    private List<String> commonPath(Formula disjunction) {
        List<String> common = null;
        for (Formula literal : disjunction.literals().toList()) {
            List<FeaturePath> paths = literal instanceof Equation equation ? paths(walked(equation)) : List.of();
            if (paths.isEmpty()) {
                return List.of();
            }
            for (FeaturePath path : paths) {
                List<String> names = path.names();
                int mismatch = common == null ? -1 : Arrays.mismatch(common.toArray(), names.toArray());
                common = mismatch < 0 ? names : names.subList(0, mismatch);
            }
        }
        return common == null ? List.of() : common;
    }

    /** Lists the sides that are places of the matrix, or none if a side asks for a feature of an atom. */
    private static List<FeaturePath> paths(Equation equation) {
        List<FeaturePath> sides = Stream.of(equation.left(), equation.right())
                .filter(side -> !side.isAtom())
                .toList();
        return sides.stream().anyMatch(side -> side.variable() < 0) ? List.of() : sides;
    }

    private Equation walked(Equation equation) {
        return new Equation(
                view.walked(equation.left()), view.walked(equation.right()), equation.positive(), equation.source());
    }

    private Matrix line(Formula literal) {
        needsNames = true;
        if (literal instanceof Equation written) {
            Equation equation = walked(written);
            return value(equation.path() + (equation.positive() ? " = " : " ≠ ") + equation.value(), written);
        }
        return Matrix.text(
                ExpressionPrinter.print(Quotation.of(literal, type), LONGEST_LINE),
                marked.contains(literal) || literal.is(false) ? Ink.FAULT : Ink.VALUE);
    }

    private Matrix value(String text, Equation setter) {
        Source source = setter.source();
        if (source.equals(Source.NONE)) {
            return Matrix.text(text, Ink.VALUE);
        }
        String macro = source.site().macro();
        String hint = "Set by " + (macro.isEmpty() ? "" : "the macro " + macro + ", in ")
                + (source.owner().isWord() ? "the entry of " : "")
                + source.owner().cited() + ". Double-click to go there.";
        return new Matrix.Text(
                new Caption(text, Ink.VALUE), Origin.ofSource(source.place()), hint, marked.contains(setter));
    }

    /** The features of the outermost place are the variables. A lone one needs no name. */
    private Matrix outermost(Place top) {
        List<Matrix> parts = new ArrayList<>();
        top.features.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(name -> parts.add(
                        needsNames
                                ? new Matrix.Row(
                                        List.of(Matrix.text(name + " =", Ink.FEATURE), inner(top.at(List.of(name)))))
                                : inner(top.at(List.of(name)))));
        parts.addAll(top.lines);
        top.choices.forEach(choice ->
                parts.add(new Matrix.Braces(choice.stream().map(this::outermost).toList())));
        return parts.isEmpty() ? Matrix.text("true", Ink.VALUE) : one(parts, Matrix.Column::new);
    }

    private Matrix inner(Place place) {
        List<Matrix> row = new ArrayList<>();
        place.tags.forEach(tag ->
                row.add(new Matrix.Tag(numbers.computeIfAbsent(tag, unseen -> numbers.size() + 1), this)));
        row.addAll(place.values);
        List<String> features = new ArrayList<>(place.features.keySet());
        List<Matrix> values = new ArrayList<>();
        place.features.values().forEach(value -> values.add(inner(value)));
        values.addAll(place.lines);
        place.choices.forEach(choice ->
                values.add(new Matrix.Braces(choice.stream().map(this::inner).toList())));
        if (features.isEmpty() && values.size() == 1) {
            row.add(values.get(0));
        } else if (!values.isEmpty() || (place.values.isEmpty() && !place.isPointer)) {
            features.addAll(Collections.nCopies(values.size() - features.size(), ""));
            row.add(new Matrix.Brackets(features, values));
        }
        return one(row, Matrix.Row::new);
    }

    private static Matrix one(List<Matrix> parts, Function<List<Matrix>, Matrix> joiner) {
        return parts.size() == 1 ? parts.get(0) : joiner.apply(parts);
    }
}

package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.lexicon.ExpressionReader.Typed;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;

/** Checks the types within one statement, and words the errors. Their notes point at the macros and atoms involved. */
final class Typing {
    private final Macros macros;
    private final List<Map.Entry<Span, Macro>> uses = new ArrayList<>(0);
    private final List<Map.Entry<Span, String>> atoms = new ArrayList<>();

    Typing(Macros macros) {
        this.macros = macros;
    }

    void noteUse(Span span, Macro macro) {
        uses.add(Map.entry(span, macro));
    }

    void noteAtom(Span span, String name) {
        atoms.add(Map.entry(span, name));
    }

    Typed applied(Typed function, Supplier<Typed> reader) {
        Inferred parameter = Inferred.unknown();
        Inferred result = Inferred.description();
        // This comes before the argument is read, as the arguments of a misspelt macro are no expression.
        if (function.type().unify(Inferred.function(parameter, result)).isPresent()) {
            throw error(
                    function,
                    "this has the type " + function.type().print(new ArrayList<>()) + ", and cannot be applied",
                    function.span());
        }
        Typed argument = reader.get();
        Span whole = function.span().through(argument.span());
        parameter.unify(argument.type()).ifPresent(fault -> {
            throw mismatch(fault, argument, parameter, "the function needs", whole);
        });
        return new Typed(new Expression.Apply(function.expression(), argument.expression()), result, whole);
    }

    Typed description(Typed typed, String role) {
        if (typed.type().unify(Inferred.description()).isPresent()) {
            throw error(
                    typed,
                    "this is a feature structure, of type fs, but " + role + " must be a description",
                    typed.span());
        }
        return typed;
    }

    Typed require(Typed typed, Inferred expected, Supplier<String> need) {
        Optional<Inferred.Fault> fault = typed.type().unify(expected);
        if (fault.isPresent()) {
            throw mismatch(fault.get(), typed, expected, need.get(), typed.span());
        }
        return typed;
    }

    private SyntaxException mismatch(Inferred.Fault fault, Typed typed, Inferred expected, String need, Span involved) {
        List<Inferred> unknowns = new ArrayList<>();
        String types =
                "this has the type " + typed.type().print(unknowns) + ", but " + need + " " + expected.print(unknowns);
        String cause = switch (fault) {
            case MISMATCH -> "";
            case INFINITE -> ", which would make an infinite type";
            case STRUCTURE -> ", and fs cannot stand for a description";
        };
        return error(typed, types + cause, involved);
    }

    /** Adds notes on the macros involved, and on the atoms that may be meant as variables or macros. */
    private SyntaxException error(Typed typed, String message, Span involved) {
        List<String> names =
                macros.before(involved.start()).stream().map(Macro::name).toList();
        List<Map.Entry<Span, String>> suspects = atoms.stream()
                .filter(atom -> involved.touches(atom.getKey().start()))
                .filter(atom ->
                        atom.getKey().equals(typed.span()) || atom.getValue().matches("\\p{L}[0-9]*"))
                .toList();
        Stream<String> ofMacros = uses.stream()
                .filter(use -> involved.touches(use.getKey().start()))
                .map(use -> "; " + use.getValue().describe());
        Stream<String> ofAtoms = suspects.stream().map(atom -> unbound(atom.getValue()));
        Diagnostic error = Diagnostic.error(
                typed.span(),
                message
                        + Stream.concat(
                                        ofMacros.distinct().limit(2),
                                        ofAtoms.distinct().limit(2))
                                .collect(Collectors.joining()));
        return new SyntaxException(suspects.stream()
                .filter(atom -> atom.getKey().equals(typed.span()))
                .findFirst()
                .map(atom -> error.suggesting(atom.getValue(), names))
                .orElse(error));
    }

    static String unbound(String atom) {
        return "; " + atom + " is not bound here, so it is an atom";
    }
}

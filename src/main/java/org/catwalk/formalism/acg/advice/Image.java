package org.catwalk.formalism.acg.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.lexicon.TermReader;
import org.catwalk.formalism.acg.lexicon.Written;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.lambda.Symbol;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** The right side of an entry as it is written, and the texts that it has after small changes. */
final class Image {
    /**
     * Pieces that stand in a row: {@code x + loves + y}, {@code x (loves (y z))}, or the arguments in {@code Node x y}.
     *
     * @param spelling writes other pieces in the same way
     * @param grows whether pieces may come and go, and not only move
     */
    record Row(Span span, List<Written> pieces, Function<List<String>, String> spelling, boolean grows) {}

    private final SourceText source;
    private final Lexicon lexicon;
    private final Span span;
    private final int arity;
    private final List<Written.Abstraction> binders = new ArrayList<>();
    private final List<Written> leaves = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    Image(Layout layout, Lexicon lexicon, Symbol constant) {
        this.source = layout.source();
        this.lexicon = lexicon;
        this.span = layout.entry(lexicon, constant).right();
        this.arity = constant.type().arrows().size();
        Written body = TermReader.entry(source, span, lexicon.target());
        for (; body instanceof Written.Abstraction binder; body = binder.body()) {
            binders.add(binder);
        }
        visit(body);
        Written whole = body;
        if (rows.stream().noneMatch(Row::grows) && binders.size() == arity) {
            concatenation(lexicon)
                    .ifPresent(plus ->
                            rows.add(new Row(whole.span(), List.of(whole), pieces -> String.join(plus, pieces), true)));
        }
    }

    /** Finds the infix symbol that joins two strings, and gives it its spaces. */
    private static Optional<String> concatenation(Lexicon lexicon) {
        return lexicon.target().terms().values().stream()
                .filter(declared -> declared.fixity().isInfix()
                        && (declared.definition().isPresent()
                                || declared.symbol().name().equals("+")))
                .map(declared -> " " + declared.symbol().name() + " ")
                .min(Comparator.comparing(sign -> !sign.equals(" + ")));
    }

    /** Writes a new image that puts its pieces in a row. The variables are among them. */
    static String spelt(Lexicon lexicon, List<String> variables, List<String> pieces) {
        Optional<String> plus = concatenation(lexicon);
        List<String> bound = new ArrayList<>(variables);
        String end = freeName(lexicon, variables);
        if (plus.isEmpty()) {
            bound.add(end);
        }
        String body = plus.map(sign -> String.join(sign, pieces)).orElseGet(() -> nested(pieces, end));
        return bound.isEmpty() ? body : lambda(lexicon) + String.join(" ", bound) + ". " + body;
    }

    /** Writes a new image that gives a constant its arguments from the last to the first. */
    static String reversing(Lexicon lexicon, String constant, int arity) {
        List<String> variables = new ArrayList<>();
        IntStream.range(0, arity).forEach(i -> variables.add(freeName(lexicon, variables)));
        String body = Printer.escaped(constant) + " " + String.join(" ", variables);
        Collections.reverse(variables);
        return arity < 2 ? Printer.escaped(constant) : lambda(lexicon) + String.join(" ", variables) + ". " + body;
    }

    private static String lambda(Lexicon lexicon) {
        return lexicon.target().notation().lambda(!lexicon.isRelaxed());
    }

    private static String nested(List<String> pieces, String end) {
        return pieces.isEmpty() ? end : String.join(" (", pieces) + " " + end + ")".repeat(pieces.size() - 1);
    }

    static String freeName(Lexicon lexicon, Collection<String> taken) {
        return Stream.concat(
                        Stream.of("x", "y", "z", "u", "v"),
                        Stream.iterate(1, n -> n + 1).map(n -> "x" + n))
                .filter(name ->
                        !taken.contains(name) && !lexicon.target().terms().containsKey(name))
                .findFirst()
                .orElseThrow();
    }

    private void visit(Written written) {
        Written term = written.bare();
        if (term instanceof Written.Abstraction abstraction) {
            visit(abstraction.body());
        } else if (term instanceof Written.Application application) {
            Row row = infixRow(application).or(() -> nestedRow(application)).orElseGet(() -> argumentRow(application));
            rows.add(row);
            row.pieces.forEach(this::visit);
        } else {
            leaves.add(term);
        }
    }

    private Optional<String> infix(Written term) {
        return term instanceof Written.Application outer
                        && outer.function() instanceof Written.Application inner
                        && inner.function() instanceof Written.Constant sign
                        && sign.span().start() > inner.argument().span().start()
                ? Optional.of(text(sign))
                : Optional.empty();
    }

    private Optional<Row> infixRow(Written term) {
        return infix(term)
                .map(sign -> new Row(
                        term.span(),
                        operands(term, sign),
                        pieces -> String.join(" " + sign + " ", pieces),
                        concatenation(lexicon).equals(Optional.of(" " + sign + " "))));
    }

    private List<Written> operands(Written term, String sign) {
        return term instanceof Written.Application outer && infix(term).equals(Optional.of(sign))
                ? Stream.of(((Written.Application) outer.function()).argument(), outer.argument())
                        .flatMap(side -> operands(side, sign).stream())
                        .toList()
                : List.of(term);
    }

    /** A row of applications ends in the variable for the rest of the string, which is bound after the arguments. */
    private Optional<Row> nestedRow(Written term) {
        List<Written> pieces = new ArrayList<>();
        Written rest = term;
        for (;
                rest instanceof Written.Application application;
                rest = application.argument().bare()) {
            pieces.add(application.function());
        }
        String end = text(rest);
        boolean isString = rest instanceof Written.Variable variable
                && variable.level() >= arity
                && lexicon.source().atoms().stream()
                        .anyMatch(atom -> lexicon.overStrings(atom)
                                .filter(lexicon::equals)
                                .isPresent());
        return isString
                ? Optional.of(new Row(term.span(), pieces, others -> nested(others, end), true))
                : Optional.empty();
    }

    private Row argumentRow(Written term) {
        List<Written> arguments = new ArrayList<>();
        Written head = term;
        for (; head instanceof Written.Application application; head = application.function()) {
            arguments.add(0, application.argument());
        }
        visit(head);
        String function = text(head);
        return new Row(term.span(), arguments, pieces -> function + " " + String.join(" ", pieces), false);
    }

    String text() {
        return source.text(span);
    }

    private String text(Written part) {
        return source.text(part.span());
    }

    /** A row with a comment in it is left alone, as writing it again would lose the comment. */
    List<Row> rows() {
        return rows.stream()
                .filter(row -> !source.text(row.span).contains("(*"))
                .toList();
    }

    List<String> pieces(Row row) {
        return row.pieces.stream().map(this::text).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Lists the names of the variables for the constant's arguments, or none unless each is written. */
    List<String> variables() {
        return binders.stream()
                .limit(binders.size() < arity ? 0 : arity)
                .map(Written.Abstraction::name)
                .toList();
    }

    /** Lists the constants that are written in it and are no definitions. */
    List<Symbol> constants() {
        return leaves.stream()
                .flatMap(leaf -> leaf instanceof Written.Constant constant
                                && constant.declared().definition().isEmpty()
                        ? Stream.of(constant.declared().symbol())
                        : Stream.empty())
                .distinct()
                .toList();
    }

    String with(Row row, List<String> pieces) {
        return edited(List.of(new Edit(row.span, row.spelling.apply(pieces))));
    }

    String replacing(Symbol constant, String name) {
        return edited(leaves.stream()
                .filter(leaf -> leaf instanceof Written.Constant own
                        && own.declared().symbol().equals(constant))
                .map(leaf -> new Edit(leaf.span(), Printer.escaped(name)))
                .toList());
    }

    String withVariables(List<String> names) {
        return edited(IntStream.range(0, names.size())
                .mapToObj(i -> new Edit(binders.get(i).variable(), names.get(i)))
                .toList());
    }

    /** Binds one more argument, with this many before it, and puts it at a place in a row. */
    String withArgument(int before, Row row, int place) {
        String name = freeName(
                lexicon, binders.stream().map(Written.Abstraction::name).toList());
        List<String> pieces = pieces(row);
        pieces.add(place, name);
        int offset = binders.isEmpty()
                ? span.start()
                : before == 0
                        ? binders.get(0).variable().start()
                        : binders.get(before - 1).variable().end();
        String binding = binders.isEmpty() ? lambda(lexicon) + name + ". " : before == 0 ? name + " " : " " + name;
        return edited(
                List.of(new Edit(new Span(offset, offset), binding), new Edit(row.span, row.spelling.apply(pieces))));
    }

    /** Drops an argument, if it stands by itself in a row. */
    Optional<String> withoutArgument(int index) {
        if (index >= variables().size()) {
            return Optional.empty();
        }
        Written.Abstraction binder = binders.get(index);
        Span variable = binder.variable();
        Span binding = index + 1 < binders.size()
                        && binders.get(index + 1).lambda().equals(binder.lambda())
                ? new Span(variable.start(), binders.get(index + 1).variable().start())
                : index > 0 && binders.get(index - 1).lambda().equals(binder.lambda())
                        ? new Span(binders.get(index - 1).variable().end(), variable.end())
                        : new Span(binder.lambda().start(), binder.body().span().start());
        return rows().stream()
                .filter(row -> row.grows && row.pieces.size() > 1 && pieces(row).contains(binder.name()))
                .findFirst()
                .map(row -> {
                    List<String> pieces = pieces(row);
                    pieces.remove(binder.name());
                    return edited(List.of(new Edit(binding, ""), new Edit(row.span, row.spelling.apply(pieces))));
                });
    }

    private String edited(List<Edit> edits) {
        return Edit.applyWithin(edits, source, span);
    }
}

package org.catwalk.formalism.cclg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.grammar.Hint;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** The base categories with their types, and the aliases. */
public final class CategoryTable {
    /** An alias can double a type, so this many doublings are refused before they exhaust memory. */
    private static final int LARGEST = 10_000;

    private final Categories categories;
    private final Map<String, Category> named = new LinkedHashMap<>();
    private final Map<Category, String> names = new HashMap<>();

    private final List<WrittenCategory> aliases = new ArrayList<>();
    private final List<Hint> hints = new ArrayList<>();

    /** These are the variables of the schemas that are being read, outermost first. */
    private final Map<String, Category> bound = new LinkedHashMap<>();

    /** This has the type of every category read so far, so that the entries of one category share theirs. */
    private final Map<Category, Type> types = new HashMap<>();

    private @Nullable Diagnostic unknown;

    CategoryTable(Categories categories) {
        this.categories = categories;
    }

    /** Returns a copy in which further categories can be read. */
    public CategoryTable extension() {
        CategoryTable copy = new CategoryTable(categories.extension());
        copy.named.putAll(named);
        copy.types.putAll(types);
        return copy;
    }

    /** Lists what each alias stands for. */
    public List<WrittenCategory> aliases() {
        return Collections.unmodifiableList(aliases);
    }

    /** Lists the categories that have names, in the order of the file. */
    public List<Category> declared() {
        return named.values().stream().distinct().toList();
    }

    public List<Hint> hints() {
        return Collections.unmodifiableList(hints);
    }

    /** Makes a category. Only an {@linkplain #extension extension} may be asked. */
    public Category functor(Connective slash, Category result, Category argument) {
        return categories.functor(slash, result, argument);
    }

    /** Prints the category with aliases wherever there are any. */
    public String print(Category category) {
        String name = names.get(category);
        return name != null ? name : spell(category);
    }

    /** Prints the category with aliases for its parts, but not for the whole. */
    public String spell(Category category) {
        if (!(category instanceof Compound slash)) {
            return category.toString();
        }
        return slash.parts().stream()
                .map(part -> names.containsKey(part) ? print(part) : "(" + print(part) + ")")
                .collect(Collectors.joining(slash.connective().symbol()));
    }

    public Type typeOf(Category category) {
        Type known = types.get(category);
        return known == null && category instanceof Compound slash
                ? Type.function(typeOf(slash.argument()), typeOf(slash.result()))
                : requireNonNull(known);
    }

    WrittenCategory readWritten(Scanner in) {
        int start = in.start();
        return new WrittenCategory(read(in), in.since(start));
    }

    /** Reads {@code category = simple [("/" | "\") simple]}. */
    public Category read(Scanner in) {
        int start = in.start();
        Category first = simple(in);
        if (!in.acceptAny(Token.Kind.CONNECTIVE, "/", "\\")) {
            return first;
        }
        Connective slash = in.text(in.last()).equals("/") ? Connective.FORWARD : Connective.BACKWARD;
        Category whole = categories.compound(slash, first, simple(in));
        if (in.sees("/") || in.sees("\\")) {
            Span two = in.since(start);
            throw new SyntaxException(Diagnostic.error(in.next(), "a second slash needs parentheses, as in (a/b)/c")
                    .with(new Fix(
                            "Put " + in.text(two) + " in parentheses",
                            List.of(new Edit(two, "(" + in.text(two) + ")")))));
        }
        if (types.containsKey(whole)) {
            return whole;
        }
        if (Trees.<Category, Integer>foldShared(
                        whole, Category::parts, (node, sizes) -> sizes.stream().reduce(1, Integer::sum))
                > LARGEST) {
            throw new SyntaxException(
                    in.since(start),
                    "with its aliases expanded, this category has more than " + Words.count(LARGEST, "part"));
        }
        types.put(whole, typeOf(whole));
        return whole;
    }

    Category usualGoal() {
        return named.getOrDefault("s", named.values().iterator().next());
    }

    /** Whether the name is a category's, or the variable of a schema that is being read. */
    boolean knows(String name) {
        return named.containsKey(name) || bound.containsKey(name);
    }

    /** Does some reading in which a schema's variable stands for a category. */
    void binding(String variable, Category category, Runnable reading) {
        bound.put(variable, category);
        try {
            reading.run();
        } finally {
            bound.remove(variable);
        }
    }

    /** Names the instance of a schema that is being read, for a message. It is empty outside a schema. */
    String instance() {
        List<String> values = bound.entrySet().stream()
                .map(one -> one.getKey() + " is " + print(one.getValue()))
                .toList();
        return values.isEmpty() ? "" : " (in the instance where " + Words.series(values, "and") + ")";
    }

    /** Reads {@code NAME "=" (type | category)}. */
    void declare(Scanner in) {
        String name = Syntax.name(in, Token.Kind.ATOM, "a category's name");
        Span place = in.last();
        if (named.containsKey(name)) {
            throw new SyntaxException(in.last(), "the category '" + name + "' is declared twice");
        }
        in.expect("=", Token.Kind.PUNCTUATION, "'='");
        int start = in.skip(in.start(), c -> c == '(' || Words.isSpace(c));
        String first = in.text(new Span(start, in.skip(start, Syntax::isNameCharacter)));
        Category category = categories.atom(name);
        if (first.equals("fs") || first.equals("bool")) {
            types.put(category, description(in));
        } else {
            WrittenCategory alias = readWritten(in);
            aliases.add(alias);
            category = alias.category();
        }
        named.put(name, category);
        names.putIfAbsent(category, name);
        hints.add(new Hint(place, category + " has the type " + typeOf(category)));
    }

    private Category simple(Scanner in) {
        if (in.accept("(", Token.Kind.OPENING)) {
            return Syntax.parenthesised(in, () -> read(in));
        }
        boolean isVariable = !bound.isEmpty() && bound.containsKey(Syntax.nextName(in));
        String name = Syntax.name(in, isVariable ? Token.Kind.VARIABLE : Token.Kind.ATOM, "a category");
        Category category = (isVariable ? bound : named).get(name);
        if (category == null) {
            unknown = Diagnostic.error(in.last(), "unknown category '" + name + "'")
                    .suggesting(name, named.keySet());
            throw new SyntaxException(unknown);
        }
        return category;
    }

    /** Whether this is the error that was last thrown for an unknown category. */
    boolean isUnknownCategory(Diagnostic error) {
        return error.equals(unknown);
    }

    private static Type description(Scanner in) {
        int start = in.start();
        Type type = type(in);
        if (type.isStructure()) {
            throw new SyntaxException(
                    in.since(start), "fs cannot be a result or a category's type; a type ends in bool");
        }
        return type;
    }

    private static Type type(Scanner in) {
        Type first;
        if (in.accept("(", Token.Kind.OPENING)) {
            first = Syntax.parenthesised(in, () -> type(in));
        } else if (Syntax.keyword(in, "fs") || Syntax.keyword(in, "bool")) {
            first = in.text(in.last()).equals("fs") ? Type.FS : Type.BOOL;
        } else {
            throw in.expected("'fs', 'bool' or '('");
        }
        if (in.acceptAny(Token.Kind.CONNECTIVE, "->", "→")) {
            return Type.function(first, in.nested(() -> description(in)));
        }
        if (in.sees("-")) {
            throw in.expected("the arrow '->'");
        }
        return first;
    }
}

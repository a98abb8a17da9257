package org.catwalk.formalism.cclg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** The base categories with their types, and the aliases. */
public final class CategoryTable {
    /** An alias can double a type, so this many doublings are refused before they exhaust memory. */
    private static final int LARGEST = 10_000;

    private final Categories categories;
    private final Map<String, Category> named = new LinkedHashMap<>();
    private final Map<Category, String> names = new HashMap<>();

    /** Of every category read so far, so that the entries of one category share its type. */
    private final Map<Category, Type> types = new HashMap<>();

    CategoryTable(Categories categories) {
        this.categories = categories;
    }

    /** A copy in which further categories can be read. */
    public CategoryTable extension() {
        CategoryTable copy = new CategoryTable(categories.extension());
        copy.named.putAll(named);
        copy.types.putAll(types);
        return copy;
    }

    /** With aliases for its parts wherever there are any. */
    public String print(Category category) {
        String name = names.get(category);
        if (name != null || !(category instanceof Compound slash)) {
            return name != null ? name : category.toString();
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

    /** {@code category = simple [("/" | "\") simple]}. */
    public Category read(Scanner in) {
        int start = in.start();
        Category first = simple(in);
        if (!in.acceptAny(Token.Kind.CONNECTIVE, "/", "\\")) {
            return first;
        }
        Connective slash = in.text(in.last()).equals("/") ? Connective.FORWARD : Connective.BACKWARD;
        Category whole = categories.compound(slash, first, simple(in));
        if (in.sees("/") || in.sees("\\")) {
            throw new SyntaxException(in.next(), "a second slash needs parentheses, as in (a/b)/c");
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

    /** {@code s}, or else the first that was declared. */
    Optional<Category> usualGoal() {
        return Optional.ofNullable(named.get("s"))
                .or(() -> named.values().stream().findFirst());
    }

    /** {@code NAME "=" (type | category)}. */
    Category declare(Scanner in) {
        String name = Syntax.name(in, Token.Kind.ATOM, "a category's name");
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
            category = read(in);
        }
        named.put(name, category);
        names.putIfAbsent(category, name);
        return category;
    }

    private Category simple(Scanner in) {
        if (in.accept("(", Token.Kind.OPENING)) {
            return Syntax.parenthesised(in, () -> read(in));
        }
        String name = Syntax.name(in, Token.Kind.ATOM, "a category");
        Category category = named.get(name);
        if (category == null) {
            throw new SyntaxException(
                    in.last(), "unknown category '" + name + "'" + Spelling.hint(name, named.keySet()));
        }
        return category;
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
        if (Syntax.symbol(in, "->", "→")) {
            return Type.function(first, in.nested(() -> description(in)));
        }
        if (in.sees("-")) {
            throw in.expected("the arrow '->'");
        }
        return first;
    }
}

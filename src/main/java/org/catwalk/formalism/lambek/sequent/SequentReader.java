package org.catwalk.formalism.lambek.sequent;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryReader;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/**
 * Reads a bare sequent.
 *
 * <pre>
 * sequent = [list] ARROW category
 * list    = member {["," | "∘"] member}
 * member  = category | "{" list "}" | "(" list ")"
 * </pre>
 */
public final class SequentReader {
    public static final List<String> ARROWS = List.of("=>", "⇒", "→", "⊢", "->", "|-", "⟹", "⟶", "⊦", "==>", "-->");

    private static final Pattern LIST =
            Pattern.compile("[,∘{]|[\\p{L}\\p{N}\\p{M}_'\\])]\\s*\\(|[\\p{L}\\p{N}\\p{M}_'\\])]\\s+\\p{L}|\\)\\p{L}");

    private final Scanner in;
    private final Lexicon lexicon;
    private final Categories categories;
    private final List<Category> members = new ArrayList<>();
    private final List<Bracket> braces = new ArrayList<>();

    private SequentReader(Scanner in, Lexicon lexicon, Categories categories) {
        this.in = in;
        this.lexicon = lexicon;
        this.categories = categories;
    }

    /** Throws {@link OptionException}, with a caret under the fault. */
    public static Problem read(String text, Lexicon lexicon, Categories categories, Variant variant) {
        SourceText source = new SourceText("", text);
        try {
            return new SequentReader(
                            Scanner.uncommented(source, new Span(0, text.length()), Token.IGNORED), lexicon, categories)
                    .sequent(variant);
        } catch (SyntaxException e) {
            throw new OptionException("the sequent cannot be read: " + e.getMessage()
                    + e.diagnostic().excerpt(source));
        }
    }

    private Problem sequent(Variant variant) {
        if (ARROWS.stream().noneMatch(in::sees)) {
            list();
        }
        if (ARROWS.stream().noneMatch(arrow -> in.accept(arrow, Token.Kind.PUNCTUATION))) {
            throw in.expected("',' or '=>'");
        }
        Category goal = lexicon.readCategory(in, categories);
        in.expectEnd("the end of the sequent");
        return Problem.ofSequent(lexicon, variant, members, braces, goal);
    }

    private Bracket list() {
        int from = members.size();
        do {
            member();
        } while (in.acceptAny(Token.Kind.PUNCTUATION, ",", "∘")
                || in.sees("(")
                || in.sees("{")
                || CategoryReader.startsName(in.peek()));
        return new Bracket(from, members.size());
    }

    private void member() {
        if (in.accept("{", Token.Kind.OPENING)) {
            braces.add(in.enclosed(this::list, "}"));
        } else if (in.sees("(") && !startsCategory()) {
            in.accept("(", Token.Kind.OPENING);
            braces.add(in.enclosed(this::list, ")"));
        } else {
            members.add(lexicon.readCategory(in, categories));
        }
    }

    /** A round bracket belongs to a category unless it holds a list, which shows as two members side by side. */
    private boolean startsCategory() {
        int depth = 0;
        int close = in.start();
        do {
            depth += in.at(close) == '(' ? 1 : in.at(close) == ')' ? -1 : 0;
        } while (depth > 0 && in.at(++close) >= 0);
        return !LIST.matcher(in.text(new Span(in.start(), close))).find();
    }
}

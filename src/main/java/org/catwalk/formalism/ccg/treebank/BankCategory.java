package org.catwalk.formalism.ccg.treebank;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.formalism.ccg.category.Category;

/** Brings the categories of all banks to one spelling: that of {@code --format auto}. */
final class BankCategory {
    private static final int LONGEST = 10_000;
    private static final int DEEPEST = 100;
    private static final String CONJOINED = "[conj]";
    private static final Pattern IGNORED = Pattern.compile("\\[(nb|X)]|(?<=[/\\\\])[.,_]+(?=[\\p{L}(])");
    private static final Pattern ATOM = Pattern.compile("(\\p{L}[\\p{L}\\p{N}]*)(?:\\[[\\p{L}\\p{N}]+])?|[,.;:]");
    private static final Pattern PROLOG_ATOM = Pattern.compile("(\\p{L}[\\p{L}\\p{N}]*)(?::([\\p{L}\\p{N}_]+))?");
    private static final Map<String, String> PROLOG_NAMES =
            Map.of("comma", ",", "period", ".", "semi", ";", "colon", ":", "conj", "conj");

    private final String text;
    private int at;

    private BankCategory(String text) {
        this.text = text;
    }

    /** Returns nothing if the text is no category. */
    static Optional<String> ofAuto(String written) {
        String text = IGNORED.matcher(written).replaceAll("");
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        boolean conjoined = text.endsWith(CONJOINED);
        BankCategory reader =
                new BankCategory(conjoined ? text.substring(0, text.length() - CONJOINED.length()) : text);
        return reader.category(0)
                .filter(category -> reader.at == reader.text.length())
                .map(category -> conjoined ? inner(category) + "\\" + inner(category) : category);
    }

    /** Writes a category such as {@code s:dcl\np} as an AUTO file would. */
    static String fromProlog(String written) {
        return PROLOG_ATOM.matcher(written.replaceAll("[\\s']", "")).replaceAll(atom -> {
            String feature = atom.group(2);
            boolean variable = feature == null || feature.startsWith("_") || Character.isUpperCase(feature.charAt(0));
            return PROLOG_NAMES.getOrDefault(atom.group(1), atom.group(1).toUpperCase(Locale.ROOT))
                    + (variable ? "" : "[" + feature + "]");
        });
    }

    static boolean isAtom(String category) {
        return category.indexOf('/') < 0 && category.indexOf('\\') < 0;
    }

    private static String inner(String category) {
        return isAtom(category) ? category : "(" + category + ")";
    }

    private Optional<String> category(int depth) {
        Optional<String> result = operand(depth);
        for (int slashes = 1; result.isPresent() && (skip('/') || skip('\\')); slashes++) {
            String functor = inner(result.get()) + text.charAt(at - 1);
            result = operand(depth + slashes).map(argument -> functor + inner(argument));
        }
        return result;
    }

    private Optional<String> operand(int depth) {
        if (depth > DEEPEST) {
            return Optional.empty();
        }
        if (skip('(')) {
            return category(depth + 1).filter(inside -> skip(')'));
        }
        Matcher atom = ATOM.matcher(text).region(at, text.length());
        // A grammar cannot declare the name of its category variable, so none could hold this tree.
        if (!atom.lookingAt() || Category.Variable.KEYWORD.equals(atom.group(1))) {
            return Optional.empty();
        }
        at = atom.end();
        return Optional.of(atom.group());
    }

    private boolean skip(char c) {
        boolean next = at < text.length() && text.charAt(at) == c;
        at += next ? 1 : 0;
        return next;
    }
}

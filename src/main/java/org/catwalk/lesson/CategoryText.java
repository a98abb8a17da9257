package org.catwalk.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.catwalk.grammar.advice.slash.Form;

/**
 * Reads and writes categories as trees of slashes, whatever their formalism. An arrow of a type counts as a slash with
 * no side, and whatever else a category holds stays inside an atom.
 *
 * @param resultFirst whether the result stands on the left of a backslash
 */
record CategoryText(boolean resultFirst) {
    private static final Pattern SIGN = Pattern.compile("->|=>|[→⊸⇒/\\\\()\\[\\]{}]");

    CategoryText other() {
        return new CategoryText(!resultFirst);
    }

    static boolean isArrow(Form.Slash slash) {
        return !slash.marks().isEmpty();
    }

    Form read(String written) {
        String text = written.strip();
        List<MatchResult> outermost = new ArrayList<>();
        int depth = 0;
        int firstClosed = -1;
        for (MatchResult sign : SIGN.matcher(text).results().toList()) {
            int change = "([{".contains(sign.group()) ? 1 : ")]}".contains(sign.group()) ? -1 : 0;
            depth += change;
            if (depth == 0 && change == 0) {
                outermost.add(sign);
            } else if (depth == 0 && firstClosed < 0) {
                firstClosed = sign.end();
            }
        }
        if (outermost.isEmpty()) {
            boolean enclosed = firstClosed == text.length() && (text.startsWith("(") || text.startsWith("["));
            return enclosed ? read(text.substring(1, text.length() - 1)) : new Form.Atom(text);
        }
        MatchResult main = outermost.stream()
                .filter(sign ->
                        sign.group().equals("/") || (resultFirst && sign.group().equals("\\")))
                .reduce((earlier, later) -> later)
                .orElse(outermost.get(0));
        Form left = read(text.substring(0, main.start()));
        Form right = read(text.substring(main.end()));
        return switch (main.group()) {
            case "/" -> new Form.Slash(left, true, right);
            case "\\" -> resultFirst ? new Form.Slash(left, false, right) : new Form.Slash(right, false, left);
            default -> new Form.Slash(right, true, main.group(), left);
        };
    }

    String write(Form form) {
        if (!(form instanceof Form.Slash slash)) {
            return ((Form.Atom) form).name();
        }
        if (isArrow(slash)) {
            return part(slash.argument()) + " " + slash.marks() + " " + write(slash.result());
        }
        return slash.forward() || resultFirst
                ? part(slash.result()) + (slash.forward() ? "/" : "\\") + part(slash.argument())
                : part(slash.argument()) + "\\" + part(slash.result());
    }

    private String part(Form form) {
        return form instanceof Form.Slash ? "(" + write(form) + ")" : write(form);
    }
}

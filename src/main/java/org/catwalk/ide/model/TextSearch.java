package org.catwalk.ide.model;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A search in a text: for the very characters or for a regular expression, anywhere or as a whole word. */
public record TextSearch(String sought, boolean wholeWord, boolean pattern) {
    private static final String LETTER = "[\\p{L}\\p{N}\\p{M}_]";
    private static final Pattern GROUP = Pattern.compile("\\$([0-9])");

    /** The search cannot be made. The message says why. */
    public static final class Refused extends Exception {
        private static final long serialVersionUID = 1;

        Refused(String why) {
            super(why);
        }
    }

    /** Some patterns take for ever, so the search gives up when the time has passed. An empty match is no match. */
    public List<MatchResult> in(String text, Duration patience) throws Refused {
        try {
            String core = pattern ? Pattern.compile(sought).pattern() : Pattern.quote(sought);
            String whole = wholeWord ? "(?<!" + LETTER + ")(?:" + core + ")(?!" + LETTER + ")" : core;
            Matcher matcher = Pattern.compile(
                            whole, Pattern.MULTILINE | (pattern ? Pattern.UNICODE_CHARACTER_CLASS : 0))
                    .matcher(pattern ? new Timed(text, System.nanoTime() + patience.toNanos()) : text);
            return sought.isEmpty()
                    ? List.of()
                    : matcher.results()
                            .filter(match -> match.end() > match.start())
                            .toList();
        } catch (PatternSyntaxException e) {
            throw new Refused("This is not a pattern yet: " + e.getDescription().toLowerCase(Locale.ROOT) + ".");
        } catch (TooSlow | StackOverflowError e) {
            throw new Refused("This pattern takes too long.");
        }
    }

    /** After a pattern, {@code $1} stands for its first bracket. A backslash is only a backslash, as categories need it. */
    public String replacement(MatchResult match, String typed) {
        if (!pattern) {
            return typed;
        }
        return GROUP.matcher(typed).replaceAll(group -> {
            int number = Integer.parseInt(group.group(1));
            return Matcher.quoteReplacement(
                    number > match.groupCount() ? group.group() : Objects.requireNonNullElse(match.group(number), ""));
        });
    }

    private static final class TooSlow extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Timed implements CharSequence {
        private final String text;
        private final long deadline;
        private int reads;

        Timed(String text, long deadline) {
            this.text = text;
            this.deadline = deadline;
        }

        @Override
        public char charAt(int index) {
            if ((++reads & 0xFFFF) == 0 && System.nanoTime() - deadline > 0) {
                throw new TooSlow();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}

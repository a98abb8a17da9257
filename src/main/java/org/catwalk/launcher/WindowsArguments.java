package org.catwalk.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * On Windows, Java gets its arguments in a legacy code page, which turns λ into a question mark (JDK-8124977). The
 * environment arrives whole. So {@code catwalk.cmd} also puts the command line there, and this class splits it again.
 */
final class WindowsArguments {
    static final String VARIABLE = "CATWALK_ARGUMENTS";

    private WindowsArguments() {}

    /** A line of plain ASCII has lost nothing, and then Java's own arguments stand. */
    static String[] restore(String[] given, @Nullable String line) {
        return line == null || line.chars().allMatch(c -> c < 0x80)
                ? given
                : split(line).toArray(String[]::new);
    }

    /** Follows the rules of Microsoft's C runtime, in which backslashes are special only before a quotation mark. */
    private static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            if (isSpace(line.charAt(at))) {
                at++;
                continue;
            }
            StringBuilder argument = new StringBuilder();
            boolean quoted = false;
            boolean wild = false;
            int slashes = 0;
            for (; at < line.length() && (quoted || !isSpace(line.charAt(at))); at++) {
                char c = line.charAt(at);
                if (c != '"') {
                    argument.append(c);
                    wild |= !quoted && (c == '*' || c == '?');
                } else {
                    argument.setLength(argument.length() - (slashes + 1) / 2);
                    if (slashes % 2 == 1) {
                        argument.append(c);
                    } else if (quoted && line.startsWith("\"", at + 1)) {
                        argument.append(c);
                        at++;
                    } else {
                        quoted = !quoted;
                    }
                }
                slashes = c == '\\' ? slashes + 1 : 0;
            }
            arguments.addAll(wild ? matches(argument.toString()) : List.of(argument.toString()));
        }
        return arguments;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    /** The Windows shell leaves wildcards to the program. One that matches no file stays as it is. */
    private static List<String> matches(String wildcard) {
        String folder = wildcard.substring(0, Math.max(wildcard.lastIndexOf('/'), wildcard.lastIndexOf('\\')) + 1);
        Pattern name = Pattern.compile(
                Pattern.quote(wildcard.substring(folder.length()))
                        .replace("*", "\\E.*\\Q")
                        .replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        String[] found = new File(folder.isEmpty() ? "." : folder)
                .list((in, file) -> name.matcher(file).matches());
        return found == null || found.length == 0
                ? List.of(wildcard)
                : Stream.of(found).sorted().map(folder::concat).toList();
    }
}

package org.catwalk.lesson;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Does what a task's solution says, as a student would. */
public final class Solutions {
    private Solutions() {}

    /** A line for a constant of a lexicon, or for a name of the model, replaces the old one. Any other is added. */
    public static Material applied(Material before, String solution) {
        String text = before.text();
        String model = before.model();
        for (String line : solution.lines().toList()) {
            String start = "(?m)^ *" + Pattern.quote(line.split(" ", 2)[0]);
            if (Pattern.compile(start + " +=>").matcher(model).find()) {
                model = model.replaceFirst(start + " +=>.*", Matcher.quoteReplacement(line));
            } else if (Pattern.compile(start + " +:=").matcher(text).find()) {
                text = text.replaceFirst(start + " +:=.*", Matcher.quoteReplacement(line));
            } else {
                text += line + "\n";
            }
        }
        return new Material(before.formalism(), before.name(), text, before.suite(), model);
    }
}

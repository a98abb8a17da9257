package org.catwalk.formalism.ccg.lexicon;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;

/** Reads the categories of a bank, which declares nothing. */
public final class BankCategories {
    private static final Pattern NAME = Pattern.compile("(?<![\\[\\p{L}\\p{N}])\\p{L}[\\p{L}\\p{N}]*");

    private BankCategories() {}

    /** Lists the names of the primitives in a category's text, apart from the four marks. */
    public static Stream<String> names(String text) {
        return NAME.matcher(text).results().map(MatchResult::group);
    }

    /** Reads a category as it is written, or throws {@link SyntaxException}. */
    public static Category written(String text) {
        Names names = new Names(RuleSet.Name.BANK, new Fix("", List.of()));
        names(text).forEach(names.primitives::add);
        return new CategoryReader(Scanner.of(text), names, warning -> {}).category();
    }
}

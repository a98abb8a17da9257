package org.catwalk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;

/** Holds a table of rules in the manual to the schemas in the code. */
public final class RuleTables {
    private RuleTables() {}

    /** Fails, and prints the table to paste, unless the page has exactly this table. */
    public static void assertInManual(String page, List<Schema> rules) throws IOException {
        assertThat(rules).isNotEmpty().allSatisfy(rule -> {
            assertThat(rule.conclusion()).isNotBlank();
            assertThat(rule.summary()).endsWith(".");
            assertThat(rule.source()).isNotBlank();
        });
        String table = rules.stream()
                .map(RuleTables::row)
                .collect(Collectors.joining("", "| Rule | Schema | What it does |\n|---|---|---|\n", "\n"));
        assertThat((Files.readString(Path.of("docs", page)).replace("\r\n", "\n") + "\n").contains(table))
                .withFailMessage("docs/%s should have this table:%n%s", page, table)
                .isTrue();
    }

    private static String row(Schema rule) {
        String premises =
                rule.premises().stream().map(premise -> "`" + premise + "` ").collect(Collectors.joining());
        String conditions = rule.conditions().isEmpty() ? "" : ", if " + String.join(" and ", rule.conditions());
        return Stream.of(
                        "`" + rule.name() + "`",
                        premises + "⇒ `" + rule.conclusion() + "`" + conditions,
                        rule.summary())
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}

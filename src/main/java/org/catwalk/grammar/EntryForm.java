package org.catwalk.grammar;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How an entry is written, for editing it as a row of a table.
 *
 * @param glue what stands before each column, and then what follows the last
 * @param inBlocks whether an entry must stand among others, and not at the end of the file
 */
public record EntryForm(List<String> columns, List<String> glue, boolean inBlocks) {
    /** Blank cells at the end are left out, with their glue. */
    public String statement(List<String> cells) {
        int filled = cells.size();
        while (filled > 2 && cells.get(filled - 1).isBlank()) {
            filled--;
        }
        return IntStream.range(0, filled)
                        .mapToObj(i -> glue.get(i) + cells.get(i).strip())
                        .collect(Collectors.joining())
                + (filled == columns.size() ? glue.get(filled) : "");
    }
}

package org.catwalk.grammar;

import java.util.Map;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * What another method, which runs beside the one that gives the verdict, says of the same sentence.
 *
 * @param field the name of its JSON field
 * @param value that field's members: each is a string, a number, a boolean, null or a list of such
 * @param disagrees whether its verdict is known to be wrong
 */
public record SecondOpinion(String field, Map<String, @Nullable Object> value, Prose text, boolean disagrees) {}

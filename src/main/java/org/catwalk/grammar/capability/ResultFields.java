package org.catwalk.grammar.capability;

import java.util.Map;

/** An algorithm that adds fields of its own to the JSON of each parse. */
public interface ResultFields {
    Map<String, String> resultFields();
}

package org.catwalk.formalism.pcg.reading;

import java.util.List;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.lexicon.Lexicon;

/** A sentence to parse, with the lexicon and the goal. Whatever categories its parse needs are made in its own store. */
public record Task(Lexicon lexicon, Categories categories, Category goal, List<String> words) {}

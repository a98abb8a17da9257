package org.catwalk.lesson;

import java.util.Optional;
import org.catwalk.grammar.option.Settings;

/**
 * What a student has done on a page.
 *
 * @param answer what was typed or picked
 * @param grammar the page's grammar as it is now
 * @param settings the options that are in force in the window
 * @param finished whether the proof by hand, or the reduction, has been brought to its end
 */
public record Work(String answer, Optional<Material> grammar, String sentence, Settings settings, boolean finished) {}

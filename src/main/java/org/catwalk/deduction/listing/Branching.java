package org.catwalk.deduction.listing;

import java.util.List;

/** One way in which a phrase is made of others. A word has no daughters. */
public record Branching(Constituent mother, List<Constituent> daughters) {}

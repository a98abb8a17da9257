package org.catwalk.deduction.rule;

import java.util.List;

/** One use of a rule. Side conditions had to hold, but are no part of the edge. */
public record Inference<I>(Rule rule, I conclusion, List<I> premises, List<I> conditions) {}

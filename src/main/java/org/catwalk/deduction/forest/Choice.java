package org.catwalk.deduction.forest;

import java.util.List;
import java.util.function.Supplier;

/** The edge that one derivation takes at an item. The choices below it are made when asked for. */
public record Choice(int item, int edge, Supplier<List<Choice>> premises) {}

package org.catwalk.formalism.cclg.description;

/** What a variable is applied to in a normal form. */
public sealed interface Argument permits FeaturePath, Description {}

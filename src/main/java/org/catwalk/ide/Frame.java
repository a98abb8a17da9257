package org.catwalk.ide;

import org.catwalk.ide.model.Background;

/** What all the tabs of one window share. */
record Frame(Background background, Dialogs dialogs, Appearance appearance, Memory memory) {}

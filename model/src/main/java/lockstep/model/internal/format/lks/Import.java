package lockstep.model.internal.format.lks;

import lockstep.model.internal.automata.Model;

/** The file that a document builds on: its path as written, and the model in it. */
record Import(String path, Model model) {}

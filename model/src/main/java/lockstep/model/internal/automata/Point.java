package lockstep.model.internal.automata;

/** A place or an offset on the drawing, in pixels at 100% zoom; y grows downwards. */
public record Point(int x, int y) {}

package lockstep.simulator.internal.lesson;

import java.util.OptionalInt;
import lockstep.model.internal.support.Source;

/** A trace to look into with the debugger. */
public record Diagnosis(Source model, Source trace, OptionalInt pid) implements Activity {}

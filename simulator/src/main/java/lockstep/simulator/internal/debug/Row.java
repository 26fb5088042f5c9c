package lockstep.simulator.internal.debug;

import java.util.List;
import lockstep.simulator.internal.replay.Step;
import lockstep.simulator.internal.trace.TraceLine;

/** A line of the trace, and what its model events did. */
public record Row(TraceLine line, List<Step> steps) {}

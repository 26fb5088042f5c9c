package lockstep.simulator.internal.replay;

import java.util.List;

/**
 * Violations that are the same problem: the same automata refuse the same event, and the flags
 * agree on whether it is a gap in the tracing.
 *
 * @param lines where the first few are
 * @param doubtful whether it may be no more than an effect of what the trace does not record
 */
public record Cause(Violation first, long count, List<Long> lines, boolean doubtful) {}

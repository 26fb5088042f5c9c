package lockstep.simulator.internal.replay;

import java.util.List;

/**
 * Violations that are the same problem: the same automata refuse the same event, and the flags
 * agree on whether it is a gap in the tracing.
 *
 * @param lines where the first few are
 */
public record Cause(Violation first, long count, List<Long> lines) {}

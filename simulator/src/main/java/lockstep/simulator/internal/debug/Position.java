package lockstep.simulator.internal.debug;

import java.util.List;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.replay.Violation;
import org.jspecify.annotations.Nullable;

/**
 * One instance of the model at one line.
 *
 * @param instance an {@link InstanceKey}
 * @param before its states before the line's events; null if it was not being watched
 * @param after its states after them; null if it is not being watched, as after a violation
 * @param sinceLines by automaton, the line that put it in its latest state, or 0
 * @param violations those of this line, whatever their instance
 * @param instances the keys of those that have been watched, since the last loss that concerned all
 */
public record Position(
    Row row,
    long instance,
    @Nullable StateSet before,
    @Nullable StateSet after,
    List<Long> sinceLines,
    List<Violation> violations,
    List<Long> instances) {}

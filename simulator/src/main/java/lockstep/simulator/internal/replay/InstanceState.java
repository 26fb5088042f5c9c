package lockstep.simulator.internal.replay;

import java.util.List;
import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.inference.StateSet;
import org.jspecify.annotations.Nullable;

/**
 * Where one instance is.
 *
 * @param key an {@link InstanceKey}
 * @param states null if it is not being watched
 * @param sinceLines by automaton, the line that put it in its state, or 0
 */
public record InstanceState(long key, @Nullable StateSet states, List<Long> sinceLines) {}

package lockstep.model.internal.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The C function for one tracepoint.
 *
 * @param tracepoint its name without the subsystem; "" for events that no rule emits
 * @param known null for a tracepoint whose arguments are unknown
 * @param blanks what the user has to fill in, each marked TODO in the code
 */
record Handler(
    String tracepoint,
    @Nullable Tracepoint known,
    String function,
    String code,
    List<String> blanks) {}

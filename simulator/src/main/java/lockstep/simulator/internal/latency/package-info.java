/**
 * Bounds scheduling latency from a trace, after chapter 6 of Daniel Bristot de Oliveira's thesis.
 */
@NullMarked
package lockstep.simulator.internal.latency;

import org.jspecify.annotations.NullMarked;

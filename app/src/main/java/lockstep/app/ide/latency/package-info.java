/** The Latency page: bounds, histograms and interrupts of the open trace. */
@NullMarked
package lockstep.app.ide.latency;

import org.jspecify.annotations.NullMarked;

/** A latency report as charts and files, for the command line and the window alike. */
@NullMarked
package lockstep.app.latency;

import org.jspecify.annotations.NullMarked;

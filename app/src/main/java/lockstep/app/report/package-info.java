/** Writes a violation as one file, for a bug report. */
@NullMarked
package lockstep.app.report;

import org.jspecify.annotations.NullMarked;

/** Drawings of task sets and their schedules, for the screen and for SVG. */
@NullMarked
package lockstep.app.schedule;

import org.jspecify.annotations.NullMarked;

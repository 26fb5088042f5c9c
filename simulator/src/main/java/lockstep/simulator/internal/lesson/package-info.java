/** Lessons: Markdown files whose steps set up a board, run events and set exercises. */
@NullMarked
package lockstep.simulator.internal.lesson;

import org.jspecify.annotations.NullMarked;

/** The start page. */
@NullMarked
package lockstep.app.ide.start;

import org.jspecify.annotations.NullMarked;

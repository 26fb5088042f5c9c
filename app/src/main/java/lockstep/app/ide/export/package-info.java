/** The window's Export actions: the formats of {@code convert}, and kernel monitors. */
@NullMarked
package lockstep.app.ide.export;

import org.jspecify.annotations.NullMarked;

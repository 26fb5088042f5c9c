/** The classroom: lessons, exercises and presentation mode. */
@NullMarked
package lockstep.app.ide.teach;

import org.jspecify.annotations.NullMarked;

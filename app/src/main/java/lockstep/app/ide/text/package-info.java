/** The model's text, beside the canvas. */
@NullMarked
package lockstep.app.ide.text;

import org.jspecify.annotations.NullMarked;

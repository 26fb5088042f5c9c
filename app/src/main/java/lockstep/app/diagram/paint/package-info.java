/** One way to paint, with colours, type faces, and back ends for SVG and PNG. */
@NullMarked
package lockstep.app.diagram.paint;

import org.jspecify.annotations.NullMarked;

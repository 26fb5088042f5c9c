/** What is true of a model: its verdicts and findings, and the questions that follow from them. */
@NullMarked
package lockstep.model.internal.check;

import org.jspecify.annotations.NullMarked;

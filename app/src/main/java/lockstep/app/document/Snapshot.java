package lockstep.app.document;

import lockstep.model.internal.support.Source;

/**
 * A file as it was read or written.
 *
 * @param text what its bytes are in the text view: they themselves, or a foreign format as .lks
 */
record Snapshot(Source source, byte[] bytes, String text) {
  /** Whether these very bytes are the right content for {@code target}. */
  boolean serves(Source target, String wanted) {
    return source.extension().equals(target.extension()) && text.equals(wanted);
  }
}

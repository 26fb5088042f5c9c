package lockstep.model.internal.monitor;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that ships beside this class, with {@code @KEY@} where something is to be filled in. */
final class Template {
  private static final Pattern KEY = Pattern.compile("@([A-Z_]+)@");

  private Template() {}

  static String text(String file) {
    try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fills in one pass, so a value that looks like a key stays as it is. */
  static String fill(String name, Map<String, String> values) {
    return KEY.matcher(text(name + ".in"))
        .replaceAll(
            key -> {
              String value = Objects.requireNonNull(values.get(key.group(1)), key.group());
              return Matcher.quoteReplacement(value.replaceFirst("\n\\z", ""));
            })
        // An empty value leaves an empty line behind.
        .replaceAll("\n{3,}", "\n\n");
  }
}

package lockstep.model.internal.format.wmod;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.TextDecoder;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses a module's XML into elements that know their line. Loads nothing but the file itself. */
final class ModuleParser extends DefaultHandler {
  private static final int MAX_DEPTH = 300;
  private static final Pattern ENCODING =
      Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final String file;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Element> roots = new ArrayList<>();
  private @Nullable Locator locator;

  private record Open(
      Map<String, String> attributes, List<Element> children, StringBuilder text, Location place) {}

  private ModuleParser(String file) {
    this.file = file;
  }

  /** The {@code Module} element, which holds nothing that {@link Schema} does not know. */
  static Element parse(Source source) {
    var handler = new ModuleParser(source.name());
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      var parser = factory.newSAXParser();
      // Newer JDKs count every &amp; against tight limits. With no DOCTYPE, nothing can expand.
      for (String limit :
          List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
        parser.setProperty("jdk.xml." + limit, "0");
      }
      parser.parse(new InputSource(new StringReader(decode(source))), handler);
    } catch (SAXParseException e) {
      String reason = String.valueOf(e.getMessage());
      throw new InputException(
          new Location(source.name(), e.getLineNumber(), e.getColumnNumber()),
          reason.contains("disallow-doctype-decl")
              ? "a DOCTYPE is not supported"
              : "not well-formed XML: " + reason);
    } catch (SAXException | IOException e) {
      throw new InputException(handler.place(), "not well-formed XML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    Element root = handler.roots.get(0);
    if (!root.tag().equals("Module")) {
      throw root.error("a Supremica module starts with <Module>, not <" + root.tag() + ">");
    }
    Schema.check(root);
    return root;
  }

  /**
   * The text, with its XML declaration blanked. An editor that saves in Unicode leaves the declared
   * encoding as it was, so that counts only when the bytes are not Unicode.
   */
  private static String decode(Source source) {
    byte[] bytes = source.bytes();
    String text = TextDecoder.decode(bytes, source.name());
    int end = text.stripLeading().startsWith("<?xml") ? text.indexOf("?>") : -1;
    if (end < 0) {
      return text;
    }
    String declaration = text.substring(0, end + 2);
    Matcher declared = ENCODING.matcher(declaration);
    if (declared.find()
        && TextDecoder.wideCharset(bytes).isEmpty()
        && !new String(bytes, StandardCharsets.UTF_8).endsWith(text)) {
      String name = declared.group(1);
      if (!Charset.isSupported(name)) {
        throw new InputException(
            Location.of(source.name(), 1), "the encoding '" + name + "' is not supported");
      }
      String recoded = new String(bytes, Charset.forName(name));
      if (recoded.startsWith(declaration)
          && !Charset.forName(name).equals(StandardCharsets.UTF_8)) {
        text = recoded;
      }
    }
    return declaration.replaceAll("[^\\r\\n]", " ") + text.substring(declaration.length());
  }

  private Location place() {
    return Location.of(file, locator == null ? 0 : locator.getLineNumber());
  }

  @Override
  public void setDocumentLocator(Locator value) {
    locator = value;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes given) {
    if (open.size() == MAX_DEPTH) {
      throw new InputException(
          place(), "elements are nested deeper than the limit of " + MAX_DEPTH);
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < given.getLength(); i++) {
      String key = given.getQName(i);
      if (!key.equals("xmlns") && !key.contains(":")) {
        attributes.put(key, given.getValue(i));
      }
    }
    open.push(new Open(Map.copyOf(attributes), new ArrayList<>(), new StringBuilder(), place()));
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    open.element().text().append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    Open done = open.pop();
    String tag = name.substring(name.indexOf(':') + 1);
    (open.isEmpty() ? roots : open.element().children())
        .add(
            new Element(
                tag,
                done.attributes(),
                List.copyOf(done.children()),
                done.text().toString().strip(),
                done.place()));
  }
}

package lockstep.model.internal.support;

import java.nio.charset.StandardCharsets;

record TextSource(String name, String text) implements Source {
  @Override
  public byte[] bytes() {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public Source sibling(String relativePath) {
    return Source.ofTypedPath(relativePath);
  }
}

package lockstep.app.bundled;

import java.io.IOException;
import java.io.InputStream;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;

record BundledSource(String resource) implements Source {
  @Override
  public String name() {
    return resource.substring(resource.lastIndexOf('/') + 1);
  }

  @Override
  public byte[] bytes() {
    try (InputStream in =
        BundledSource.class.getResourceAsStream("/lockstep/bundled/" + resource)) {
      if (in == null) {
        throw new InputException(Location.of(name()), "no such bundled file");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw InputException.of(name(), "read", e);
    }
  }

  @Override
  public Source sibling(String relativePath) {
    return new BundledSource(resource.substring(0, resource.lastIndexOf('/') + 1) + relativePath);
  }
}

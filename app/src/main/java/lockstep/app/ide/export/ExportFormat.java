package lockstep.app.ide.export;

import lockstep.app.convert.Converter;

/** A format that {@link Converter} writes, as the Export dialog offers it. */
enum ExportFormat {
  DOT("dot", "Graphviz DOT, for dot2c and rvgen"),
  WMOD("wmod", "Supremica module"),
  GEN("gen", "libFAUDES generator"),
  LKS("lks", "Lockstep model"),
  SVG("svg", "Vector picture"),
  PNG("png", "Bitmap picture"),
  C("h", "C table, as from dot2c");

  private final String extension;
  private final String title;

  ExportFormat(String extension, String title) {
    this.extension = extension;
    this.title = title;
  }

  String extension() {
    return extension;
  }

  /** Whether people mostly want the automaton that they are looking at, rather than all. */
  boolean suitsOneAutomaton() {
    return this == DOT || this == SVG || this == PNG;
  }

  String title() {
    return title + " (." + extension + ")";
  }
}

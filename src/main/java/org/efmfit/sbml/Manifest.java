package org.efmfit.sbml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The table of contents of a COMBINE archive. */
final class Manifest {
  static final String NAME = "manifest.xml";

  private static final String FORMATS = "http://identifiers.org/combine.specifications/";
  private static final String ANY_FORMAT =
      "http://purl.org/NET/mediatypes/application/octet-stream";

  private Manifest() {}

  /** The paths that a manifest marks as master files. */
  static Set<String> masters(XmlText manifest) {
    Set<String> masters = new HashSet<>();
    XmlCursor cursor = new XmlCursor(manifest);
    cursor.nextChild();
    while (cursor.nextChild()) {
      String master = cursor.attribute("master").strip();
      if (master.equalsIgnoreCase("true") || master.equals("1")) {
        String path = path(cursor.attribute("location"));
        masters.add(path);
        masters.add(path.replace("%20", " "));
      }
      cursor.skip();
    }
    return masters;
  }

  /** A location without the {@code ./} or {@code /} that some tools put before it. */
  static String path(String location) {
    return location.substring(location.startsWith("./") ? 2 : location.startsWith("/") ? 1 : 0);
  }

  /** A manifest that lists the files, with the model as master. */
  static byte[] of(String model, List<String> files) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<omexManifest xmlns=\"" + FORMATS + "omex-manifest\">\n");
    xml.append(content(".", FORMATS + "omex", false));
    xml.append(content("./" + NAME, FORMATS + "omex-manifest", false));
    for (String file : files) {
      boolean master = file.equals(model);
      xml.append(content("./" + path(file), master ? FORMATS + "sbml" : ANY_FORMAT, master));
    }
    return xml.append("</omexManifest>\n").toString().getBytes(UTF_8);
  }

  private static String content(String location, String format, boolean master) {
    String escaped = location.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    return "  <content location=\""
        + escaped
        + "\" format=\""
        + format
        + "\" master=\""
        + master
        + "\"/>\n";
  }
}

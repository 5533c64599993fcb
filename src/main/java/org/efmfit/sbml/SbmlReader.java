package org.efmfit.sbml;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.efmfit.diagnostic.InputException;
import org.efmfit.io.Input;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.xml.stax.SBMLReader;

/** Reads SBML of Levels 1 to 3 into a network. Safe to call from several threads. */
public final class SbmlReader {
  /** What errors call a document that has no file. */
  public static final String DOCUMENT = "The SBML document";

  private static final String SMALLEST_MODEL =
      """
      <sbml level="3"><model><listOfSpecies><species id="A"/></listOfSpecies>
      <listOfParameters><parameter id="b" value="0"/></listOfParameters>
      <listOfReactions><reaction id="r" lowerFluxBound="b"><listOfReactants>
      <speciesReference species="A"/></listOfReactants></reaction></listOfReactions></model></sbml>
      """;

  private SbmlReader() {}

  /** Reads a file. */
  public static SbmlModel read(SbmlFile file) {
    Source source = new Source(file.name());
    SbmlCursor cursor = new SbmlCursor(file.text());
    Events events = new SbmlFilter(cursor, source).run();
    file.remember(cursor.finish());
    return Jsbml.run(
        file.name(),
        () ->
            new NetworkBuilder(new SBMLReader().readSBML(events.reader()).getModel(), source)
                .build());
  }

  /** Reads a document that the caller holds, and leaves it unchanged. */
  public static SbmlModel read(SBMLDocument document) {
    if (!document.isSetModel()) {
      throw InputException.in(DOCUMENT, "it holds no model. Pass one that does.");
    }
    return Jsbml.run(
        DOCUMENT,
        () -> new NetworkBuilder(document.getModel(), HeldDocument.describe(document)).build());
  }

  /**
   * Starts JSBML on a thread of its own and returns at once. A new process that calls this first
   * unpacks and scans its file meanwhile.
   */
  public static void warmUp() {
    Input smallest = new Input("warm-up", SMALLEST_MODEL.getBytes(UTF_8));
    Thread thread = new Thread(() -> read(SbmlFile.open(smallest, null)), "efmfit-warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}

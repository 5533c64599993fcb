package org.efmfit.sbml;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;

/**
 * Carries events in batches from the thread that scans a file to the thread on which JSBML reads
 * them. The scan never waits, so it ends even if JSBML gives up.
 */
final class EventPipe extends EventReaderDelegate {
  private final Queue<List<XMLEvent>> batches = new ArrayDeque<>();
  private final Semaphore ready = new Semaphore(0);
  private Iterator<XMLEvent> current = Collections.emptyIterator();

  void send(List<XMLEvent> batch) {
    synchronized (batches) {
      batches.add(batch);
    }
    ready.release();
  }

  /** Says that no more will be sent: the reader is woken once more and finds nothing. */
  void end() {
    ready.release();
  }

  @Override
  public boolean hasNext() {
    while (!current.hasNext()) {
      ready.acquireUninterruptibly();
      synchronized (batches) {
        if (batches.isEmpty()) {
          end();
          return false;
        }
        current = batches.remove().iterator();
      }
    }
    return true;
  }

  @Override
  public XMLEvent nextEvent() {
    return current.next();
  }
}

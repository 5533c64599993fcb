package org.efmfit;

import org.slf4j.LoggerFactory;

/**
 * JSBML logs through SLF4J, which complains on standard error when its host has no back end. A
 * program should not have to choose one just to keep this library quiet.
 */
final class Logging {
  private static final String VERBOSITY = "slf4j.internal.verbosity";

  private static boolean started;

  private Logging() {}

  /** Starts SLF4J without that complaint. A host that has set logging up in any way is left be. */
  static synchronized void start() {
    if (!started && !isSetUp()) {
      System.setProperty(VERBOSITY, "ERROR");
      try {
        LoggerFactory.getILoggerFactory();
      } finally {
        System.clearProperty(VERBOSITY);
      }
    }
    started = true;
  }

  private static boolean isSetUp() {
    return System.getProperty(VERBOSITY) != null
        || System.getProperty("slf4j.provider") != null
        || hasResource("/META-INF/services/org.slf4j.spi.SLF4JServiceProvider")
        || hasResource("/org/slf4j/impl/StaticLoggerBinder.class");
  }

  private static boolean hasResource(String name) {
    return Logging.class.getResource(name) != null;
  }
}

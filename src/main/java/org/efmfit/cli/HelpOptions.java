package org.efmfit.cli;

import picocli.CommandLine.Option;

/** The options of every command. */
final class HelpOptions {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(names = "--debug", description = "Show a stack trace with an error.")
  boolean debug;

  static String version() {
    String version = HelpOptions.class.getPackage().getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }
}

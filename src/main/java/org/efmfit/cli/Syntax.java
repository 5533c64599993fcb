package org.efmfit.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares a command's arguments to picocli, in the order of its help. Reading them from
 * annotations instead would take a quarter of a small fit's time.
 */
final class Syntax {
  private final CommandSpec command = CommandSpec.create();

  /** A value that is known once the command line has been parsed. */
  record Argument<T>(ArgSpec spec, Class<T> type) {
    Optional<T> given() {
      return Optional.ofNullable(type.cast(spec.getValue()));
    }

    /** The value of an argument that is required. */
    T value() {
      return given().orElseThrow();
    }

    boolean is(T value) {
      return value.equals(spec.getValue());
    }
  }

  /** An option without a value. */
  record Flag(ArgSpec spec) {
    boolean isSet() {
      return Boolean.TRUE.equals(spec.getValue());
    }
  }

  /** The values of an argument that may be given several times. */
  record Several<T>(ArgSpec spec) {
    List<T> values() {
      List<T> values = spec.getValue();
      return values == null ? List.of() : values;
    }
  }

  /** Sets the text of the help, and adds the options that every command has. Comes last. */
  CommandSpec finish(String description, String... examples) {
    command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    command.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    flag("--debug", "Show a stack trace with an error.");
    command
        .usageMessage()
        .description(description)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .footerHeading("%nExamples:%n")
        .footer("  " + String.join("%n  ", examples));
    return command;
  }

  /** The names have a space between them, as in {@code -q --quiet}. */
  Flag flag(String names, String help) {
    return new Flag(
        add(OptionSpec.builder(names.split(" ")).type(boolean.class).description(help)));
  }

  Argument<String> text(String names, String label, String help) {
    return option(names, label, String.class, help);
  }

  <T> Argument<T> option(String names, String label, Class<T> type, String help) {
    return new Argument<>(
        add(OptionSpec.builder(names.split(" ")).paramLabel(label).type(type).description(help)),
        type);
  }

  /** An option that takes values with commas between them. */
  <T> Several<T> list(String name, String label, Class<T> type, String help) {
    return new Several<>(
        add(
            OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(type)
                .splitRegex(",")
                .description(help)));
  }

  Argument<String> file(String label, boolean required, String help) {
    String index = Integer.toString(command.positionalParameters().size());
    return new Argument<>(
        add(
            PositionalParamSpec.builder().index(index).type(String.class),
            label,
            required ? "1" : "0..1",
            help),
        String.class);
  }

  Several<String> files(String label, String help) {
    return new Several<>(
        add(
            PositionalParamSpec.builder()
                .index("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class),
            label,
            "1..*",
            help));
  }

  private ArgSpec add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    command.addOption(option);
    return option;
  }

  private ArgSpec add(
      PositionalParamSpec.Builder builder, String label, String arity, String help) {
    PositionalParamSpec file =
        builder
            .paramLabel(label)
            .arity(arity)
            .required(!arity.startsWith("0"))
            .description(help)
            .build();
    command.addPositional(file);
    return file;
  }
}

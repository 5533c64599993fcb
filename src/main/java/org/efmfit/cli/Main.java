package org.efmfit.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.efmfit.diagnostic.InputException;
import org.efmfit.sbml.SbmlReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code efmfit} command. */
@Command(
    name = "efmfit",
    description = "Finds the elementary flux modes of an SBML model that explain measured rates.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  efmfit fit model.xml rates.csv -o fitted.xml",
      "  efmfit fit --help",
      "",
      "Exit status: 0 done; 1 bad input, or a file that cannot be read or written;",
      "2 wrong usage; 3 stopped before the optimum was proven."
    })
public final class Main {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int WRONG_USAGE = 2;
  static final int STOPPED = 3;

  private static final List<String> COMMANDS =
      List.of("fit", "inspect", "show", "strip", "decompose", "enumerate", "completion");

  @CommandLine.Mixin final HelpOptions help = new HelpOptions();

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    if (args.length > 2 && args[0].equals("fit")) {
      SbmlReader.warmUp();
    }
    // Unlike System.out, these streams say when the disk is full or the pipe has closed.
    System.exit(
        run(
            args,
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  /** Runs a command and returns its exit status. Text is UTF-8, and the streams stay open. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(in, out, err);
    String first = args.length == 0 ? "" : args[0];
    // Building a command's description takes longer than a small fit, so build only the one named.
    CommandLine line = commandLine(COMMANDS.contains(first) ? List.of(first) : COMMANDS);
    try {
      return execute(line.parseArgs(args), terminal);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      terminal.error(sentence(e.getMessage()) + " See '" + command + " --help'.");
      return WRONG_USAGE;
    } catch (UsageException e) {
      terminal.error(sentence(e.getMessage()) + " See 'efmfit " + first + " --help'.");
      return WRONG_USAGE;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      terminal.error(explanation(e));
      if (List.of(args).contains("--debug")) {
        terminal.stackTrace(e);
      }
      return BAD_INPUT;
    }
  }

  static CommandLine commandLine(List<String> commands) {
    CommandLine line = new CommandLine(new Main());
    for (String name : commands) {
      line.addSubcommand(name, command(name));
    }
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30);
  }

  static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static Action command(String name) {
    return switch (name) {
      case "fit" -> new FitCommand();
      case "inspect" -> new InspectCommand();
      case "show" -> new ShowCommand();
      case "strip" -> new StripCommand();
      case "decompose" -> new DecomposeCommand();
      case "enumerate" -> new EnumerateCommand();
      default -> new CompletionCommand();
    };
  }

  private static int execute(ParseResult parsed, Terminal terminal) {
    for (CommandLine line : parsed.asCommandLineList()) {
      if (line.isUsageHelpRequested()) {
        terminal.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return DONE;
      }
      if (line.isVersionHelpRequested()) {
        terminal.print("efmfit " + HelpOptions.version() + "\n");
        return DONE;
      }
    }
    if (!parsed.hasSubcommand()) {
      terminal.remark(
          parsed.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
      return WRONG_USAGE;
    }
    return ((Action) parsed.subcommand().commandSpec().userObject()).run(terminal);
  }

  private static String sentence(@Nullable String message) {
    String text = String.valueOf(message);
    return text.endsWith(".") ? text : text + ".";
  }

  private static String explanation(Throwable fault) {
    if (fault instanceof InputException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, such as with JAVA_OPTS=-Xmx8g.";
    }
    return "This is a fault in efmfit ("
        + fault
        + "). Run again with --debug, and report what it prints.";
  }
}

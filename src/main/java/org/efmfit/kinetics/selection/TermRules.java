package org.efmfit.kinetics.selection;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.efmfit.base.Options;
import org.efmfit.culture.Analyte;
import org.efmfit.culture.ColumnHeader;
import org.efmfit.culture.ProcessVariable;
import org.efmfit.diagnostic.InputException;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.law.Candidate;
import org.efmfit.kinetics.law.Fold;
import org.efmfit.kinetics.law.Hill;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.Peak;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.law.Proportional;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Shape;
import org.efmfit.kinetics.law.Term;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.result.RateLaw;
import org.efmfit.sbml.write.SbmlIds;
import org.jspecify.annotations.Nullable;

/** The terms that the user requires and forbids, and those that biology forbids. */
public final class TermRules {
  private static final String ANY = "*";
  private static final Pattern RULE =
      Pattern.compile(
          "([^:]+):(saturation|inhibition|fold|peak|proportional|\\*):(.+?)"
              + "(?:=((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?))?");

  /** The kind is null for any, and the constant NaN if it is to be fitted. */
  private record Rule(
      String text,
      Predicate<Candidate> where,
      RateLaw.@Nullable Kind kind,
      List<Integer> slots,
      double constant) {}

  private final Observations seen;
  private final Scales scales;
  private final Candidates candidates;
  private final List<Rule> required;
  private final List<Rule> forbidden;
  private final NonProducers nonProducers;

  TermRules(Options options, Observations seen, Candidates candidates) {
    this.seen = seen;
    this.candidates = candidates;
    scales = seen.scales;
    nonProducers = new NonProducers(seen);
    required = options.get(KineticOptions.TERM).stream().map(text -> rule(text, "--term")).toList();
    forbidden =
        options.get(KineticOptions.NO_TERM).stream().map(text -> rule(text, "--no-term")).toList();
    required.forEach(rule -> rule.slots.forEach(slot -> term(rule, slot)));
  }

  static boolean isRule(String text, boolean required) {
    Matcher parts = RULE.matcher(text);
    return parts.matches()
        && (required
            ? !parts.group(2).equals(ANY)
                && !parts.group(3).equals(ANY)
                && (parts.group(4) == null || Double.parseDouble(parts.group(4)) > 0)
            : parts.group(4) == null);
  }

  private Rule rule(String text, String option) {
    Matcher parts = RULE.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(text);
    }
    // A result numbers the second law of death.
    String place = parts.group(1).replaceFirst("^death_2$", "death");
    Predicate<Candidate> where =
        reaction -> place.equals(ANY) || SbmlIds.valid(reaction.id()).equals(SbmlIds.valid(place));
    if (candidates.all.stream().noneMatch(where)) {
      int traded = Analyte.named(seen.table.analytes(), place, option);
      where = reaction -> reaction.stoichiometry()[traded] != 0 && !reaction.isDeath();
    }
    String kind = parts.group(2);
    return new Rule(
        text,
        where,
        kind.equals(ANY) ? null : RateLaw.Kind.valueOf(kind.toUpperCase(Locale.ROOT)),
        slots(parts.group(3), option),
        parts.group(4) == null ? Double.NaN : Double.parseDouble(parts.group(4)));
  }

  /** A group stands for all its labels. */
  private List<Integer> slots(String written, String option) {
    String name = written.replaceFirst("^(input|group):", "");
    Stream<String> headers =
        seen.table.inputs().stream()
            .filter(input -> ColumnHeader.of(input.header()).name().equalsIgnoreCase(name))
            .map(ProcessVariable::name);
    String plain = headers.findFirst().orElse(name);
    List<Integer> slots =
        IntStream.range(name.equals(ANY) ? 0 : scales.width(), scales.variables().size())
            .filter(
                slot -> {
                  String own = scales.variable(slot).name();
                  return name.equals(ANY)
                      || own.equalsIgnoreCase(plain)
                      || own.startsWith(name + "=");
                })
            .boxed()
            .toList();
    return slots.isEmpty() && !seen.table.groups().contains(name)
        ? List.of(Analyte.named(seen.table.analytes(), name, option))
        : slots;
  }

  /** Saturation and inhibition suit a dose. A temperature or a label acts by a factor. */
  private Term term(Rule rule, int slot) {
    Variable variable = scales.variable(slot);
    boolean hill = rule.kind == RateLaw.Kind.SATURATION || rule.kind == RateLaw.Kind.INHIBITION;
    boolean dose =
        variable.role() != Variable.Role.LABEL && variable.low() <= Moves.DOSE * variable.high();
    if (slot >= scales.width() && variable.settings() < 2) {
      throw refusal(
          rule,
          variable.isSet()
              ? variable.name() + " is the same in all cultures."
              : "steady states have no age.");
    } else if (!hill && !variable.isSet()) {
      throw refusal(rule, "only an input acts in that way. Use saturation or inhibition.");
    } else if (hill && variable.isSet() && !dose && rule.constant > 0) {
      throw refusal(
          rule,
          variable.name()
              + " is no dose, so it has no such constant. Use fold, whose constant is a factor.");
    }
    Shape shape = new Fold(variable.usual(), variable.farthest());
    double start = 1;
    if (hill && (dose || !variable.isSet())) {
      shape = rule.kind == RateLaw.Kind.INHIBITION ? Hill.INHIBITION : Hill.SATURATION;
      start = variable.high() * (shape.equals(Hill.INHIBITION) ? 1 : 0.1);
    } else if (rule.kind == RateLaw.Kind.PEAK) {
      shape = new Peak(variable.low(), variable.high());
    } else if (rule.kind == RateLaw.Kind.PROPORTIONAL) {
      shape = new Proportional();
      start = variable.high();
    }
    double factor =
        slot < seen.table.analytes().size() ? seen.table.analytes().get(slot).factor() : 1;
    return rule.constant > 0
        ? new Term(slot, shape, rule.constant * factor, Term.Origin.FIXED)
        : new Term(slot, shape, start, Term.Origin.REQUIRED);
  }

  private static InputException refusal(Rule rule, String cause) {
    return new InputException("--term " + rule.text + " cannot be fitted: " + cause);
  }

  /** A reaction's simplest law: its guards, what is required, and what stops it in a group. */
  ProductLaw simplest(Candidate reaction) {
    ProductLaw law = ProductLaw.guarded(reaction, 1, scales);
    for (Rule rule : required) {
      for (int slot : rule.slots) {
        boolean applies = reaction.carrier() == Analyte.BIOMASS && rule.where.test(reaction);
        law = applies ? law.with(term(rule, slot)) : law;
      }
    }
    for (Term off : nonProducers.of(reaction)) {
      law = allows(law, off) ? law.with(off) : law;
    }
    return law;
  }

  /** Whether the search may give a law this term. What decays by itself heeds only the inputs. */
  boolean allows(ProductLaw law, Term term) {
    Term own = law.like(term);
    boolean set = scales.variable(term.slot()).isSet();
    if (!candidates.biology.mayAct(term.slot())
        || (law.reaction().carrier() != Analyte.BIOMASS && !set)
        || (own != null
            && own.origin() != Term.Origin.GUARD
            && own.origin() != Term.Origin.SELECTED)) {
      return false;
    }
    for (Rule rule : forbidden) {
      boolean hill = rule.kind == RateLaw.Kind.SATURATION || rule.kind == RateLaw.Kind.INHIBITION;
      if ((rule.kind == null || rule.kind == term.shape().kind() || (set && hill))
          && rule.slots.contains(term.slot())
          && rule.where.test(law.reaction())) {
        return false;
      }
    }
    return true;
  }

  /** Whether nothing forbids that a slot acts on any reaction. */
  boolean mayAct(int slot) {
    return candidates.biology.mayAct(slot)
        && forbidden.stream().noneMatch(rule -> rule.slots.contains(slot));
  }

  /** The required terms whose reactions a model lacks. */
  List<String> unused(LawSet model) {
    return required.stream()
        .filter(rule -> model.laws().stream().map(ProductLaw::reaction).noneMatch(rule.where))
        .map(Rule::text)
        .toList();
  }
}

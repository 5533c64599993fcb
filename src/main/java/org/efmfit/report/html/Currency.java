package org.efmfit.report.html;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.efmfit.network.Ids;

/** Knows the carriers and small molecules that take part everywhere and would clutter a drawing. */
final class Currency {
  private static final Set<String> SOLVENT = words("h h+ h2o water proton protons");

  /** BiGG's ids and common names, in lower case and without spaces. */
  private static final Set<String> CARRIERS =
      words(
          "atp adp amp gtp gdp utp udp ctp cdp nad nad+ nadh nadp nadp+ nadph fad fadh2 coa"
              + " coenzymea acp pi phosphate orthophosphate ppi diphosphate pyrophosphate"
              + " co2 carbondioxide hco3 bicarbonate o2 oxygen nh3 nh4 nh4+ ammonia ammonium"
              + " na1 na+ sodium k+ q8 q8h2 q10 q10h2 q6 q6h2 mqn8 mql8 ubiquinone ubiquinol"
              + " ficytc focytc thf tetrahydrofolate");

  /** Such as {@code _c}, {@code [c]} or {@code (cytosol)} at the end. */
  private static final Pattern COMPARTMENT =
      Pattern.compile("(_[a-z]\\d?|\\[[^\\[\\]]*\\]|\\([^()]*\\))$");

  private Currency() {}

  /** Whether a species is water or protons. */
  static boolean isSolvent(String id, String name) {
    return among(SOLVENT, id, name);
  }

  static boolean includes(String id, String name) {
    return isSolvent(id, name) || among(CARRIERS, id, name);
  }

  /** A lone letter is also what toy models call anything, so such an id never counts. */
  private static boolean among(Set<String> known, String id, String name) {
    String plainId = Ids.decode(Ids.withoutPrefix(id));
    return plainId.length() > 1 && (known.contains(stem(plainId)) || known.contains(stem(name)));
  }

  private static String stem(String text) {
    return COMPARTMENT.matcher(text.toLowerCase(Locale.ROOT).replace(" ", "")).replaceFirst("");
  }

  private static Set<String> words(String words) {
    return Set.of(words.split(" "));
  }
}

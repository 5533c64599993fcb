package org.efmfit.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The templates, styles and scripts of the page. The build unpacks the libraries into lib/. */
final class Assets {
  private static final List<String> LIBRARIES = List.of("d3", "d3-sankey", "dagre");
  private static final List<String> LICENCES = List.of("d3", "d3-sankey", "dagre", "lodash");

  /** In order: each uses what those before it declare. */
  private static final List<String> SCRIPTS =
      List.of("figure", "rates", "pathway", "modes", "flow", "conditions", "page");

  private Assets() {}

  /** What the page's template embeds. */
  static Map<String, Object> embedded() {
    String libraries =
        LIBRARIES.stream()
            .map(name -> text("lib/" + name + "/" + name + ".min.js"))
            .collect(Collectors.joining(";\n"));
    String script =
        SCRIPTS.stream()
            .map(name -> text(name + ".js"))
            .collect(Collectors.joining("\n", "'use strict';\n", ""));
    return Map.of(
        "style",
        text("report.css") + text("print.css"),
        "libraries",
        libraries,
        "script",
        script,
        "allowedScripts",
        hash(libraries) + " " + hash(script),
        "licences",
        LICENCES.stream().map(name -> Map.of("name", name, "lines", licence(name))).toList());
  }

  /** A template without its indentation, which would be repeated in every row of every table. */
  static String template(String name) {
    return text(name + ".mustache").replaceAll("(?m)^ +", "");
  }

  private static List<String> licence(String library) {
    return text("lib/" + library + "/LICENSE").lines().toList();
  }

  private static String text(String name) {
    try (InputStream in = Assets.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("This build of efmfit lacks the report's " + name + ".");
      }
      // Browsers hash a script after they have normalised its line ends.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The page's security policy lets only scripts with these hashes run. */
  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}

package org.efmfit.plugin;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

/**
 * Stands in for BioUML inside Equinox. Each argument is a script, which Rhino runs with new host
 * objects from the extension registry.
 */
public final class ScriptHost implements IApplication {
  static final String BUNDLE = "ru.biosoft.plugins.javascript";

  private static final String PRINT =
      "function print(text) { java.lang.System.out.println(String(text)); }\n";

  @Override
  public Integer start(IApplicationContext application) throws CoreException {
    String[] scripts =
        (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    for (String script : scripts) {
      try (Context context = Context.enter()) {
        Scriptable scope = context.initStandardObjects();
        for (IConfigurationElement element :
            RegistryFactory.getRegistry().getConfigurationElementsFor(BUNDLE, "hostObject")) {
          Object host = element.createExecutableExtension("class");
          scope.put(element.getAttribute("name"), scope, Context.toObject(host, scope));
        }
        context.evaluateString(scope, PRINT + script, "script", 0, null);
      }
    }
    return EXIT_OK;
  }

  @Override
  public void stop() {}
}

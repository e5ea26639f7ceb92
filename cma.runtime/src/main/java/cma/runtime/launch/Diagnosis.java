package cma.runtime.launch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleException;

/** Puts Felix's reason for refusing a bundle into words. */
final class Diagnosis {
    private static final Pattern PACKAGE = Pattern.compile(
            "\\(osgi\\.wiring\\.package=([^)]+)\\)(?:\\(version>=([^)]+)\\))?(?:\\(!\\(version>=([^)]+)\\)\\))?");

    private Diagnosis() {}

    static String of(BundleException failure) {
        String message = String.valueOf(failure.getMessage());
        // The message follows the chain of causes and then repeats its start, so the root cause ends the first part.
        int repeat = message.indexOf("Unresolved requirements");
        String chain = repeat < 0 ? message : message.substring(0, repeat);
        Matcher need = PACKAGE.matcher(chain);
        if (need.find(Math.max(0, chain.lastIndexOf("missing requirement")))) {
            return "it needs the package " + need.group(1)
                    + (need.group(2) == null ? "" : " in version " + need.group(2))
                    + (need.group(3) == null ? "" : " up to below " + need.group(3))
                    + ", which no installed bundle exports.";
        }
        return failure.getCause() == null ? chain : chain + " (" + failure.getCause() + ")";
    }
}

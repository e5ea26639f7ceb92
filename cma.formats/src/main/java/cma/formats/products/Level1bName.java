package cma.formats.products;

import cma.api.data.Source;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a name such as {@code KBR1B_2014-01-15_X_02.dat} tells.
 *
 * @param letter of the satellite, or X and Y for the pairs
 */
record Level1bName(String product, String letter, String release) {
    private static final String NAME = "([A-Z][A-Z0-9]{2}1[AB])_\\d{4}-\\d\\d-\\d\\d_([A-DXY])_(\\d\\d)";
    private static final Pattern OWN = Pattern.compile("(?i)" + NAME + "[^/\\\\]*$");
    private static final Pattern STATED = Pattern.compile("(?m)^FILENAME\\s*:\\s*" + NAME);

    /** The file's name, or else the one in its header. */
    static Optional<Level1bName> of(Source source) {
        return Stream.of(OWN.matcher(source.name()), STATED.matcher(Skim.text(source.head())))
                .filter(Matcher::find)
                .map(name -> new Level1bName(
                        name.group(1).toUpperCase(Locale.ROOT), name.group(2).toUpperCase(Locale.ROOT), name.group(3)))
                .findFirst();
    }
}

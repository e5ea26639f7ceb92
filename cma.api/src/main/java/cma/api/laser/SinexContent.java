package cma.api.laser;

import cma.api.data.Source;
import cma.api.text.Encodings;
import java.util.regex.Pattern;

/** Tells the SINEX files of stations from those of gravity fields, so that one format takes each. */
public final class SinexContent {
    /** The data handling file has been published without its first character. */
    private static final Pattern SINEX = Pattern.compile("(?m)^%?=snx");

    private static final Pattern STOKES = Pattern.compile("(?m)^ *\\d+ +[cs]n ");
    private static final Pattern STATIONS =
            Pattern.compile("(?m)^\\+(?:site/id|site/eccentricity|model/\\w+_bias|solution/data_handling)"
                    + "|^ *\\d+ +(?:stax|alog_.|aexp_.) |data handling");

    private SinexContent() {}

    /** Whether the file starts as SINEX that tells of stations, and of no Stokes coefficient. */
    public static boolean isOfStations(Source source) {
        String head = Encodings.head(source);
        return head.contains("=snx")
                && SINEX.matcher(head).find()
                && STATIONS.matcher(head).find()
                && !STOKES.matcher(head).find();
    }
}

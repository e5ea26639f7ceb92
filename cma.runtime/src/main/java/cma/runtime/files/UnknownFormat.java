package cma.runtime.files;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.service.InputException;
import cma.api.text.Encodings;
import cma.runtime.services.Registry;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what can be said of a file that no format recognises. */
public final class UnknownFormat {
    /** Follows the file's name in the message. */
    public static final String WORDS = "is in none of the installed formats";

    private static final String LIST = "'cma services file-format' lists what is read.";
    private static final int LONGEST_QUOTE = 70;
    private static final Pattern HTML = Pattern.compile("<!doctype html|<html[\\s>]|<head>|<body[\\s>]");
    private static final Pattern TITLE = Pattern.compile("(?i)<title>([^<]+)<");
    private static final Pattern ROOT = Pattern.compile("<([A-Za-z][\\w:.-]{0,60})([^<>]*)");
    private static final Pattern OWNER = Pattern.compile("xmlns=[\"']https?://(?:www\\.)?([\\w.-]{1,60})");
    private static final Pattern WORDY = Pattern.compile("[A-Za-z]{3}");
    private static final Map<String, String> OTHER_PACKINGS =
            Map.of("\3757zXZ", "xz", "7z\274\257", "7-Zip", "(\265/\375", "Zstandard", "Rar!\032", "RAR");

    private UnknownFormat() {}

    static InputException of(Source source, Registry registry) {
        String text = new String(source.head(), StandardCharsets.ISO_8859_1);
        String reason = webPage(source, text)
                .or(() -> registry.stopped().withAny(FileFormat.class).map(bundles -> "More formats are in " + bundles))
                .or(() -> registry.all(FileFormat.class).stream()
                        .flatMap(format -> format
                                .call(
                                        format.name(),
                                        "failed on " + source.name(),
                                        () -> format.<FileFormat<Record>>typed().whyNotRead(source))
                                .stream())
                        .findFirst())
                .or(() -> otherPacking(text))
                .or(() -> xml(source, text))
                .orElseGet(() -> firstWords(text) + "Check that it is the right file, and whole. " + LIST);
        return new InputException(source.name() + " " + WORDS + ". " + reason);
    }

    private static Optional<String> webPage(Source source, String text) {
        String head = Encodings.head(source).strip();
        if (!head.startsWith("<") || !HTML.matcher(head).find()) {
            return Optional.empty();
        }
        Matcher title = TITLE.matcher(text);
        return Optional.of("It is a web page (HTML)" + (title.find() ? " with the title " + quote(title.group(1)) : "")
                + ", as a server sends for an error or a login. Check the address and your login, and fetch it again.");
    }

    private static Optional<String> otherPacking(String text) {
        return OTHER_PACKINGS.entrySet().stream()
                .filter(packing -> text.startsWith(packing.getKey()))
                .map(packing -> "It is packed with " + packing.getValue() + ". Unpack it first.")
                .findFirst();
    }

    private static Optional<String> xml(Source source, String text) {
        Matcher root = ROOT.matcher(text);
        if (!Encodings.head(source).strip().startsWith("<") || !root.find()) {
            return Optional.empty();
        }
        Matcher owner = OWNER.matcher(root.group(2));
        return Optional.of("It is XML of the kind <" + root.group(1) + ">"
                + (owner.find() ? " from " + owner.group(1) : "") + ". Get the product as text or CSV. " + LIST);
    }

    /** Most products name themselves in their first line. */
    private static String firstWords(String text) {
        return text.indexOf('\0') >= 0
                ? ""
                : text.lines()
                        .limit(5)
                        .filter(line -> WORDY.matcher(line).find())
                        .findFirst()
                        .map(line -> "It starts with " + quote(line.replaceFirst("^\\W+", "")) + ". ")
                        .orElse("");
    }

    private static String quote(String text) {
        String plain = text.strip().replaceAll("\\s+", " ").replaceAll("[^ -~]", "?");
        return "'" + (plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "..." : plain) + "'";
    }
}

package cma.analysis.html;

import cma.api.report.Report;
import cma.api.service.Keys;
import cma.api.verdict.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills {@code page.html} with a report, its style and its scripts. All text of the report passes {@link #escape}. */
public final class Page {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.]+)}}");

    private Page() {}

    public static String of(Report report) {
        StringBuilder body = new StringBuilder();
        for (Report.Section section : report.sections()) {
            body.append("<section>").append(element("h2", section.title()));
            section.blocks().forEach(block -> body.append(block(block)).append('\n'));
            body.append("</section>\n");
        }
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(
                        switch (slot.group(1)) {
                            case "title" -> escape(report.title());
                            case "body" -> body.toString();

                            default -> resource(slot.group(1));
                        }));
    }

    private static String block(Report.Block block) {
        if (block instanceof Report.Paragraph paragraph) {
            return element("p", paragraph.text());
        } else if (block instanceof Report.Findings findings) {
            return verdict(findings.verdict());
        } else if (block instanceof Report.Warnings warnings) {
            return "<ul class=\"warnings\">" + elements("li", warnings.texts()) + "</ul>";
        } else if (block instanceof Report.Table table) {
            return "<div class=\"table\"><table><thead><tr>" + elements("th", table.header()) + "</tr></thead><tbody>"
                    + table.rows().stream()
                            .map(row -> "<tr>" + elements("td", row) + "</tr>\n")
                            .collect(Collectors.joining())
                    + "</tbody></table></div>";
        } else if (block instanceof Report.Listing listing) {
            return "<details>" + element("summary", listing.title()) + element("pre", listing.text()) + "</details>";
        } else if (block instanceof Report.Switch choice) {
            return figure(choice);
        }
        return figure(new Report.Switch(List.of(), List.of(new Report.View(List.of(), (Report.Figure) block))));
    }

    private static String verdict(Verdict verdict) {
        String headline = verdict.headline();
        return "<p class=\"status " + Keys.of(verdict.status()) + "\">"
                + escape(Character.toUpperCase(headline.charAt(0)) + headline.substring(1)) + ".</p>"
                + verdict.findings().stream()
                        .map(finding -> "<div class=\"finding " + Keys.of(finding.severity()) + "\">"
                                + element("strong", Keys.of(finding.severity())) + element("p", finding.message())
                                + "<p><i>Remedy:</i> " + escape(finding.remedy()) + "</p></div>")
                        .collect(Collectors.joining("\n"));
    }

    private static String figure(Report.Switch choice) {
        Report.Figure first = choice.views().get(0).figure();
        return "<figure>" + element("figcaption", first.title()) + "<div class=\"tools\"></div><div class=\"chart "
                + (first instanceof Report.WorldMap ? "map" : "plot")
                + "\"></div><p class=\"hint\"></p><script type=\"application/json\">" + PlotJson.of(choice)
                + "</script></figure>";
    }

    private static String elements(String tag, List<String> texts) {
        return texts.stream().map(text -> element(tag, text)).collect(Collectors.joining());
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

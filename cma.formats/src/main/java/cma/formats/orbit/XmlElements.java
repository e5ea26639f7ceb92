package cma.formats.orbit;

import cma.api.data.Source;
import cma.api.service.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams through an XML file, and stops at the end of each element. It takes no DTD, so it loads no entity. */
final class XmlElements implements AutoCloseable {
    private static final int DEEPEST = 64;
    private static final int MOST_ELEMENTS = 50_000_000;
    private static final int LONGEST_TEXT = 1 << 16;
    private static final String REMEDY = " Get a fresh copy of the file.";

    private final String file;
    private final Reader in;
    private final XMLStreamReader xml;
    private final List<String> path = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> attributes = new HashMap<>();
    private boolean atEnd;
    private int elements;

    XmlElements(Source source) throws IOException {
        file = source.name();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        in = characters(source);
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            in.close();
            throw malformed(e);
        }
    }

    /** Names and numbers are ASCII, so Latin-1 serves for UTF-8 too, and no byte is invalid in it. */
    private static Reader characters(Source source) throws IOException {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        InputStream bytes = source.open();
        if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
            return new InputStreamReader(bytes, StandardCharsets.UTF_16);
        }
        bytes.skipNBytes(head.startsWith("\357\273\277") ? 3 : 0);
        return new InputStreamReader(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Moves to the end of the next element; false at the end of the file. */
    boolean next() {
        if (atEnd) {
            path.remove(path.size() - 1);
            text.setLength(0);
        }
        atEnd = false;
        try {
            while (!atEnd && xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> open();
                    case XMLStreamConstants.END_ELEMENT -> atEnd = true;
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> append();
                    case XMLStreamConstants.DTD ->
                        throw error("the file has a DOCTYPE, which is never loaded. Remove it.");
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        return atEnd;
    }

    /** The last names of the path, such as {@code Position/X} for two. */
    String name(int levels) {
        return String.join("/", path.subList(Math.max(0, path.size() - levels), path.size()));
    }

    boolean within(String element) {
        return path.contains(element);
    }

    /** The element's text. */
    double number() {
        return parse(text.toString().strip(), name(1));
    }

    /** An attribute of an element without children, which counts from 1. */
    int index(String attribute) {
        double value = parse(attributes.getOrDefault(attribute, "").strip(), attribute);
        if (value < 1 || value != (int) value) {
            throw error("the " + attribute + " is " + value + ", but must be a whole number from 1." + REMEDY);
        }
        return (int) value;
    }

    int line() {
        return Math.max(1, xml.getLocation().getLineNumber());
    }

    InputException error(String message) {
        return new InputException(file + ", line " + line() + ": " + message);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void open() {
        if (path.size() == DEEPEST) {
            throw error("elements are nested deeper than " + DEEPEST + " levels." + REMEDY);
        }
        if (++elements > MOST_ELEMENTS) {
            throw error("the file has more than " + MOST_ELEMENTS + " elements. Split it.");
        }
        path.add(xml.getLocalName());
        text.setLength(0);
        attributes.clear();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
    }

    private void append() {
        if (text.length() + xml.getTextLength() > LONGEST_TEXT) {
            throw error("a text is longer than " + LONGEST_TEXT + " characters." + REMEDY);
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
    }

    private double parse(String word, String what) {
        double value;
        try {
            value = Double.parseDouble(word.replace('D', 'e').replace('d', 'e'));
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw error("expected a number as " + what + ", but found '"
                    + word.substring(0, Math.min(40, word.length())) + "'." + REMEDY);
        }
        return value;
    }

    private InputException malformed(XMLStreamException e) {
        int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new InputException(
                file + ", line " + line + ": the XML is damaged or cut short (" + cause + ")." + REMEDY, e);
    }
}

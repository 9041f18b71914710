package io.ifcegress.report.internal.bcf;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML element, which holds either text or other elements. */
record Xml(String name, Map<String, String> attributes, String text, List<Xml> children) {
    /** What XML 1.0 cannot hold even escaped, and what would reorder or hide text. Line feeds stay. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    static Xml of(String name, Xml... children) {
        return of(name, List.of(children));
    }

    static Xml of(String name, List<Xml> children) {
        return new Xml(name, Map.of(), "", children);
    }

    static Xml text(String name, String text) {
        return new Xml(name, Map.of(), text, List.of());
    }

    Xml with(String attribute, String value) {
        Map<String, String> more = new TreeMap<>(attributes);
        more.put(attribute, value);
        return new Xml(name, more, text, children);
    }

    byte[] asDocument() {
        var document = new StringWriter();
        try {
            // The JDK's own writer, since a host's class path may offer another, which would give other bytes.
            XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(document);
            writer.writeStartDocument("UTF-8", "1.0");
            write(writer, "\n");
            writer.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return (document + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private void write(XMLStreamWriter writer, String indent) throws XMLStreamException {
        writer.writeCharacters(indent);
        writer.writeStartElement(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            writer.writeAttribute(attribute.getKey(), printable(attribute.getValue()));
        }
        for (Xml child : children) {
            child.write(writer, indent + "  ");
        }
        writer.writeCharacters(children.isEmpty() ? printable(text) : indent);
        writer.writeEndElement();
    }

    private static String printable(String text) {
        return UNPRINTABLE.matcher(text.replace('\t', ' ')).replaceAll("");
    }
}

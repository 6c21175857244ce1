package dev.isoform.theme.internal;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One element of a template as it is written. It holds text or other elements, never both. */
record Tag(String name, Map<String, String> attributes, String text, List<Tag> children) {

    static Tag parse(String xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            reader.nextTag();
            return read(reader);
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new IllegalArgumentException(
                    "line " + e.getLocation().getLineNumber() + " is not well-formed XHTML: " + cause, e);
        }
    }

    private static Tag read(XMLStreamReader reader) throws XMLStreamException {
        String name = reader.getLocalName();
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<Tag> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(read(reader));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        String content = text.toString().strip();
        if (!content.isEmpty() && !children.isEmpty()) {
            throw new IllegalArgumentException("<" + name + "> holds both text and elements; put the text in a <span>");
        }
        return new Tag(name, attributes, content, children);
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** This element with what a part gives it. Classes and conditions add up; otherwise its own attributes win. */
    Tag playing(Tag part) {
        Map<String, String> merged = new LinkedHashMap<>(part.attributes);
        attributes.forEach((key, value) -> merged.merge(
                key, value, (given, own) -> key.equals("class") || key.equals("if") ? given + " " + own : own));
        merged.remove("part");
        merged.remove("like");
        return new Tag(name, merged, text.isEmpty() && children.isEmpty() ? part.text : text, children);
    }
}

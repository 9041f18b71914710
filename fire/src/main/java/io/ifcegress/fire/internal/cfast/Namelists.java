package io.ifcegress.fire.internal.cfast;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Fortran namelists. A group opens at the start of a line, and text between groups is comment. */
final class Namelists {
    private static final Pattern OPENING = Pattern.compile("(?m)^\\h*&(\\w+)");
    private static final Pattern BLANK = Pattern.compile("(?:[\\s\\h,]++|![^\\n]*+)*+");
    private static final Pattern KEY =
            Pattern.compile("([A-Za-z]\\w*+)\\h*+(?:\\(\\h*(\\d{1,3})\\h*(?::\\h*\\d+\\h*)?\\))?\\s*+=");
    private static final Pattern VALUE =
            Pattern.compile("(?:(\\d{1,3})\\*)?(?:'((?:[^'\\n]++|'')*+)'|\"([^\"\\n]*+)\"|([^\\s\\h,/!&='\"]++))");
    private static final Pattern ANOTHER = Pattern.compile("\\h*&\\w");

    /** Such a character before a group's ampersand would hide the group, and cannot be seen in an editor. */
    private static final Pattern UNSEEN = Pattern.compile("(?m)^[^!&\\n]*?[\\p{C}&&[^\\s]][^!&\\n]*+&\\w");

    private final String text;
    private final String file;
    private int position;
    private int countedTo;
    private int line = 1;

    private Namelists(String text, String file) {
        this.text = text;
        this.file = file;
    }

    /** Up to and with the {@code &TAIL}, if there is one. */
    static List<Group> read(String text, String file) {
        var reader = new Namelists(text, file);
        Matcher unseen = UNSEEN.matcher(text);
        if (unseen.find()) {
            reader.position = unseen.start();
            throw new BadInputException("fire.case.unseen", reader.place());
        }
        List<Group> groups = new ArrayList<>();
        Matcher opening = OPENING.matcher(text);
        while (opening.find(reader.position)) {
            reader.position = opening.end();
            Group group = reader.group(opening.group(1).toUpperCase(Locale.ROOT));
            groups.add(group);
            if (group.name.equals("TAIL")) {
                break;
            }
        }
        return groups;
    }

    private Group group(String name) {
        var group = new Group(name, place());
        String key = null;
        int index = 0;
        while (true) {
            int before = position;
            take(BLANK);
            if (position == text.length() || text.charAt(position) == '&') {
                throw group.refusal("unclosed");
            } else if (text.charAt(position) == '/') {
                position++;
                if (take(ANOTHER) != null) {
                    throw group.refusal("two-on-a-line");
                }
                return group;
            }
            boolean skipsValue =
                    text.substring(before, position).replaceAll("![^\\n]*", "").matches("(?s).*,.*,.*");
            Matcher found = take(KEY);
            if (found != null) {
                key = found.group(1).toUpperCase(Locale.ROOT);
                index = found.group(2) == null ? 0 : Integer.parseInt(found.group(2)) - 1;
                continue;
            }
            found = key == null || skipsValue ? null : take(VALUE);
            if (found == null || key == null) {
                throw BadInputException.at(
                        place(),
                        "fire.case.syntax",
                        name,
                        text.substring(position).lines().findFirst().orElse(""));
            }
            for (int repeat = found.group(1) == null ? 1 : Integer.parseInt(found.group(1)); repeat > 0; repeat--) {
                group.put(key, index++, value(found));
            }
        }
    }

    private static String value(Matcher found) {
        return (found.group(2) != null
                        ? found.group(2).replace("''", "'")
                        : found.group(3) != null ? found.group(3) : found.group(4))
                .strip();
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    private Text place() {
        for (; countedTo < position; countedTo++) {
            line += text.charAt(countedTo) == '\n' ? 1 : 0;
        }
        return Message.of("fire.case.place", file, String.valueOf(line));
    }
}

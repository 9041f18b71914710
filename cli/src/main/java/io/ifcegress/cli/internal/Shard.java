package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One part of a check, such as 3/8. */
record Shard(int number, int count) {
    /** More would be more jobs than a cluster lets one user queue. */
    static final int MOST = 10_000;

    private static final Pattern FORM = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

    static Shard of(String typed) {
        Matcher form = FORM.matcher(typed.strip());
        var shard = form.matches()
                ? new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)))
                : new Shard(0, 0);
        if (shard.number < 1 || shard.number > shard.count || shard.count > MOST) {
            throw new BadInputException("cli.shard.form", typed, "" + MOST);
        }
        return shard;
    }

    String fileName() {
        return "shard-" + number + "-of-" + count + ".jsonl";
    }

    String label() {
        return number + "/" + count;
    }
}

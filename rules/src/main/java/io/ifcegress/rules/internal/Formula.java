package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a rule's cell: arithmetic such as {@code 0.2 in * people}, or conditions such as {@code area <= 20}. */
final class Formula {
    private static final int LONGEST = 300;
    private static final double SAME = 1e-9;
    private static final Pattern TOKEN = Pattern.compile("\\d*[.,]?\\d+(?:e[-+]?\\d{1,2})?|\\p{L}+\\d?|[<>]=|\\S");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Map<String, Double> UNITS =
            Map.of("m", 1.0, "m2", 1.0, "m3", 1.0, "mm", 0.001, "in", 0.0254, "ft", 0.3048, "ft2", 0.3048 * 0.3048);

    private final String text;
    private final Text place;
    private final Rule rule;
    private final Deque<String> tokens;
    private final Set<Fact> mentioned = EnumSet.noneOf(Fact.class);

    Formula(String text, Text place, Rule rule) {
        this.text = text;
        this.place = place;
        this.rule = rule;
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("≤", "<=")
                .replace("≥", ">=")
                .replace('−', '-')
                .replace('×', '*');
        tokens = TOKEN.matcher(plain)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
        if (text.length() > LONGEST) {
            throw unreadable();
        }
    }

    /** The facts that the text has named so far. */
    Set<Fact> mentioned() {
        return mentioned;
    }

    ToDoubleFunction<Case> number() {
        ToDoubleFunction<Case> value = sum();
        requireEnd();
        return value;
    }

    /** An empty text always holds. */
    Predicate<Case> condition() {
        List<Predicate<Case>> all = new ArrayList<>();
        while (all.isEmpty() ? !tokens.isEmpty() : take("and")) {
            all.add(take("not") ? comparison().negate() : comparison());
        }
        requireEnd();
        return at -> all.stream().allMatch(each -> each.test(at));
    }

    private Predicate<Case> comparison() {
        ToDoubleFunction<Case> left = sum();
        for (String sign : List.of("<", "<=", "=", ">=", ">")) {
            if (take(sign)) {
                ToDoubleFunction<Case> excess = join(left, sum(), (a, b) -> a - b);
                return at -> {
                    double by = excess.applyAsDouble(at);
                    return sign.contains(by < -SAME ? "<" : by > SAME ? ">" : "=");
                };
            }
        }
        return at -> left.applyAsDouble(at) != 0;
    }

    private ToDoubleFunction<Case> sum() {
        ToDoubleFunction<Case> value = product();
        while (true) {
            if (take("+")) {
                value = join(value, product(), Double::sum);
            } else if (take("-")) {
                value = join(value, product(), (a, b) -> a - b);
            } else {
                return value;
            }
        }
    }

    private ToDoubleFunction<Case> product() {
        ToDoubleFunction<Case> value = atom();
        while (true) {
            if (take("*")) {
                value = join(value, atom(), (a, b) -> a * b);
            } else if (take("/")) {
                value = join(value, atom(), (a, b) -> a / b);
            } else {
                return value;
            }
        }
    }

    private ToDoubleFunction<Case> atom() {
        if (take("(")) {
            ToDoubleFunction<Case> value = sum();
            if (!take(")")) {
                throw unreadable();
            }
            return value;
        }
        String token = Objects.requireNonNullElse(tokens.poll(), " ");
        if (Character.isLetter(token.charAt(0))) {
            Fact fact = fact(token);
            return at -> at.get(fact);
        } else if (MAYBE_THOUSANDS.matcher(token).matches()) {
            throw BadInputException.at(
                    place, "rules.rule-file.ambiguous", token, token.replace(",", ""), token.replace(',', '.'));
        } else if (!token.matches(".*[0-9]")) {
            throw unreadable();
        }
        Double unit = UNITS.get(Objects.requireNonNullElse(tokens.peek(), ""));
        if (unit != null) {
            tokens.remove();
        }
        double value = Double.parseDouble(token.replace(',', '.')) * (unit == null ? 1 : unit);
        return at -> value;
    }

    private Fact fact(String word) {
        Fact fact = rule.facts().stream()
                .filter(each -> each.word.equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> BadInputException.at(
                        place,
                        "rules.rule-file.fact",
                        word,
                        rule.key(),
                        rule.facts().stream().map(each -> each.word).collect(Collectors.joining(", "))));
        mentioned.add(fact);
        return fact;
    }

    private static ToDoubleFunction<Case> join(
            ToDoubleFunction<Case> left, ToDoubleFunction<Case> right, DoubleBinaryOperator operator) {
        return at -> operator.applyAsDouble(left.applyAsDouble(at), right.applyAsDouble(at));
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }

    private void requireEnd() {
        if (!tokens.isEmpty()) {
            throw unreadable();
        }
    }

    private BadInputException unreadable() {
        return BadInputException.at(place, "rules.rule-file.formula", text);
    }
}

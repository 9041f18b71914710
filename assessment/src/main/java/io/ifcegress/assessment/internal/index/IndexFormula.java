package io.ifcegress.assessment.internal.index;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A formula of a method's table. Besides the usual functions it has STEP, which reads a table of bands. */
final class IndexFormula {
    private static final ExpressionConfiguration GRAMMAR = ExpressionConfiguration.builder()
            .mathContext(MathContext.DECIMAL64)
            .implicitMultiplicationAllowed(false)
            .arraysAllowed(false)
            .structuresAllowed(false)
            .defaultConstants(Map.of())
            .build()
            .withAdditionalFunctions(Map.entry("STEP", new Step()));

    private static final int LONGEST = 600;

    private final Expression expression;
    private final String text;
    private final Text place;
    final List<String> names;

    /** STEP(x, a, p, b, q, r) is p up to a, q up to b, and r above. */
    @FunctionParameter(name = "x")
    @FunctionParameter(name = "bands", isVarArg = true)
    public static final class Step extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... values) {
            int band = 1;
            while (band + 2 < values.length && values[0].compareTo(values[band]) > 0) {
                band += 2;
            }
            return values[Math.min(band + 1, values.length - 1)];
        }
    }

    IndexFormula(String text, Text place) {
        this.text = text;
        this.place = place;
        expression = new Expression(text, GRAMMAR);
        try {
            names = text.length() > LONGEST ? List.of("…") : List.copyOf(expression.getUsedVariables());
        } catch (ParseException e) {
            throw unreadable();
        }
    }

    /** Yes is 1 and no is 0. */
    double value(ToDoubleFunction<String> of) {
        try {
            names.forEach(name -> expression.with(name, BigDecimal.valueOf(of.applyAsDouble(name))));
            return expression.evaluate().getNumberValue().doubleValue();
        } catch (EvaluationException | ParseException | ArithmeticException | NumberFormatException e) {
            throw unreadable();
        }
    }

    private BadInputException unreadable() {
        return BadInputException.at(place, "assessment.index.formula", text);
    }
}

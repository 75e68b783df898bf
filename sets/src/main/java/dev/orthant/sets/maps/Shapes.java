package dev.orthant.sets.maps;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.sets.closed.Spread;
import java.util.List;

/** Makes the values of several operators agree in shape. */
public final class Shapes {
    private Shapes() {}

    /** Returns the shape of all their values. One number as the input asks for the size that one of them fixes. */
    public static Shape common(String key, List<Operator> operators, Shape input) {
        Shape common = input;
        boolean isFixed = false;
        for (Operator operator : operators) {
            Shape own = operator.outputShape(input);
            if (input.size() == 1 && own.size() == 1) {
                continue;
            }
            if (isFixed && !Spread.alike(own, common)) {
                throw new InvalidInputException(
                        key, key + " gives values of " + own + ", where " + common + " is needed");
            }
            common = isFixed ? common : own;
            isFixed = true;
        }
        return common;
    }
}

package dev.orthant.app.config;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/** A start or a reference as the user gave it, before the problem's shape is known. */
sealed interface Point {
    Shape shape();

    /** Returns the matrix for a problem of this shape to admit; errors blame {@code key}. */
    DMatrixRMaj packedFor(Shape target, String key);

    /** One matrix. */
    record Whole(DMatrixRMaj matrix) implements Point {
        @Override
        public Shape shape() {
            return Shape.of(matrix);
        }

        @Override
        public DMatrixRMaj packedFor(Shape target, String key) {
            boolean hasRowForEachPart = target.isList()
                    && matrix.numRows == target.parts().size()
                    && target.parts().values().stream().allMatch(part -> part.size() == matrix.numCols);
            return hasRowForEachPart ? DMatrixRMaj.wrap(target.size(), 1, matrix.data) : matrix;
        }
    }

    /**
     * Rows of different lengths, which only a list of vectors can take.
     *
     * @param refusal what any other problem says of them
     */
    record Ragged(List<DMatrixRMaj> rows, RuntimeException refusal) implements Point {
        @Override
        public Shape shape() {
            return Shape.of(rows.size(), rows.get(0).getNumElements());
        }

        @Override
        public DMatrixRMaj packedFor(Shape target, String key) {
            if (!target.isList()) {
                throw refusal;
            }
            List<Integer> given = rows.stream().map(DMatrixRMaj::getNumElements).toList();
            List<Integer> wanted =
                    target.parts().values().stream().map(Shape::size).toList();
            if (!given.equals(wanted)) {
                throw new InvalidInputException(key, key + " has lists of lengths " + given + ", but needs " + wanted);
            }
            DMatrixRMaj packed = target.zeros();
            int position = 0;
            for (String name : target.parts().keySet()) {
                target.insert(name, target.part(name).conform(key, rows.get(position++)), packed);
            }
            return packed;
        }
    }

    /** A matrix for each variable. */
    record Named(Map<String, DMatrixRMaj> parts) implements Point {
        @Override
        public Shape shape() {
            Map<String, Shape> shapes = new LinkedHashMap<>();
            for (Map.Entry<String, DMatrixRMaj> part : parts.entrySet()) {
                shapes.put(part.getKey(), Shape.of(part.getValue()));
            }
            return Shape.packed(shapes);
        }

        @Override
        public DMatrixRMaj packedFor(Shape target, String key) {
            if (target.parts().isEmpty()) {
                throw new InvalidInputException(
                        key, key + " names variables, but this problem has none; give a list or a file's name");
            }
            for (String name : parts.keySet()) {
                if (!target.parts().containsKey(name)) {
                    throw new InvalidInputException(
                            key + "." + name,
                            "there is no variable '" + name + "'; "
                                    + Spelling.advice(name, target.parts().keySet()));
                }
            }
            DMatrixRMaj packed = target.zeros();
            for (String name : target.parts().keySet()) {
                DMatrixRMaj part = parts.get(name);
                if (part == null) {
                    throw new InvalidInputException(key, key + " has no value for the variable '" + name + "'");
                }
                target.insert(name, target.part(name).conform(key + "." + name, part), packed);
            }
            return packed;
        }
    }
}

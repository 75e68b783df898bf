package dev.orthant.models.pose;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseBuilder;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.minimize.Preconditioner;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Gauss-Newton's matrix for poses that each turn and shift in their own frame. Where the measurements fit, it depends on them alone,
 * so one factorisation preconditions the whole run.
 */
final class BodyFrames implements Preconditioner {
    private final int d;
    private final Frames frames;
    /** An orthonormal basis of the skew matrices. */
    private final List<DMatrixRMaj> turns = new ArrayList<>();

    private final int size;
    private final Anchored system;

    BodyFrames(List<Link> links, Frames frames) {
        this.d = frames.d();
        this.frames = frames;
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < i; j++) {
                DMatrixRMaj turn = new DMatrixRMaj(d, d);
                turn.set(i, j, Math.sqrt(0.5));
                turn.set(j, i, -Math.sqrt(0.5));
                turns.add(turn);
            }
        }
        this.size = turns.size() + (frames.hasShifts() ? d : 0);
        SparseBuilder rows = new SparseBuilder(links.size() * size, frames.count() * size);
        for (int k = 0; k < links.size(); k++) {
            addRows(links.get(k), k * size, rows);
        }
        SparseMatrix jacobian = rows.build();
        this.system = new Anchored(PoseCost.product(jacobian.transpose(), jacobian, size), size, true);
    }

    private void addRows(Link link, int first, SparseBuilder rows) {
        DMatrixRMaj rotation = CommonOps_DDRM.extract(link.pose(), 0, d, 0, d);
        int from = link.from() * size;
        int to = link.to() * size;
        int count = turns.size();
        double root = Math.sqrt(link.kappa());
        for (int b = 0; b < count; b++) {
            DMatrixRMaj seen = Dense.transposeTimes(rotation, Dense.times(turns.get(b), rotation));
            rows.add(first + b, to + b, root);
            for (int a = 0; a < count; a++) {
                rows.add(first + a, from + b, -root * Linalg.dot(turns.get(a), seen));
            }
        }
        root = Math.sqrt(link.tau());
        for (int i = 0; i < size - count; i++) {
            rows.add(first + count + i, from + count + i, -root);
            for (int j = 0; j < d; j++) {
                rows.add(first + count + i, to + count + j, root * rotation.get(i, j));
                for (int b = 0; b < count; b++) {
                    rows.add(
                            first + count + i,
                            from + b,
                            -root * turns.get(b).get(i, j) * link.pose().get(j, d));
                }
            }
        }
    }

    @Override
    public void apply(TangentSpace at, DMatrixRMaj v, DMatrixRMaj out) {
        int height = frames.height();
        int count = turns.size();
        DMatrixRMaj coordinates = new DMatrixRMaj(frames.count() * size, 1);
        DMatrixRMaj local = new DMatrixRMaj(height, d);
        DMatrixRMaj square = DMatrixRMaj.wrap(d, d, local.data);
        for (int pose = 0; pose < frames.count(); pose++) {
            turn(v.data, pose * height * d, at.point().data, pose * height * d, true, local.data, 0);
            for (int a = 0; a < size; a++) {
                coordinates.data[pose * size + a] =
                        a < count ? -Linalg.dot(turns.get(a), square) : local.get(d, a - count);
            }
        }
        system.precondition(coordinates, coordinates);
        for (int pose = 0; pose < frames.count(); pose++) {
            local.zero();
            for (int a = 0; a < size; a++) {
                if (a < count) {
                    Linalg.combine(1, square, -coordinates.data[pose * size + a], turns.get(a), square);
                } else {
                    local.set(d, a - count, coordinates.data[pose * size + a]);
                }
            }
            turn(local.data, 0, at.point().data, pose * height * d, false, out.data, pose * height * d);
        }
    }

    /** Multiplies one pose's rows by its stored rotation, or by the transpose of that. */
    private void turn(double[] rows, int from, double[] point, int at, boolean isTransposed, double[] out, int to) {
        for (int i = 0; i < frames.height(); i++) {
            for (int j = 0; j < d; j++) {
                double sum = 0;
                for (int k = 0; k < d; k++) {
                    sum += rows[from + i * d + k] * point[at + (isTransposed ? j * d + k : k * d + j)];
                }
                out[to + i * d + j] = sum;
            }
        }
    }
}

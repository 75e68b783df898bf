package dev.orthant.solvers.equilibrium.linear;

import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** GMRES from 0, restarted when its basis is full. The basis grows on demand, within a fixed share of memory. */
public final class RestartedGmres {
    private static final int MOST_ENTRIES = 1 << 23;
    private static final int LONGEST_CYCLE = 300;

    private final int cycle;
    private final List<DMatrixRMaj> basis = new ArrayList<>();
    private final double[][] hessenberg;
    private final double[] cosines;
    private final double[] sines;
    private final double[] target;

    public RestartedGmres(int size) {
        this.cycle = Math.min(Math.min(size, LONGEST_CYCLE), Math.max(10, MOST_ENTRIES / size));
        this.hessenberg = new double[cycle][cycle + 1];
        this.cosines = new double[cycle];
        this.sines = new double[cycle];
        this.target = new double[cycle + 1];
    }

    /** Solves until the residual is this share of b or the products are spent, and returns the share reached. */
    public double solve(Operator matrix, DMatrixRMaj b, double share, int products, DMatrixRMaj out) {
        out.zero();
        double whole = Linalg.norm(b);
        double left = whole;
        vector(0, b).setTo(b);
        for (int spent = 0; left > share * whole; ) {
            double before = left;
            CommonOps_DDRM.divide(basis.get(0), left);
            target[0] = left;
            int k = 0;
            while (k < cycle && spent++ < products && left > share * whole && extend(matrix, k)) {
                left = Math.abs(target[++k]);
            }
            addSolution(k, out);
            if (left <= share * whole || spent >= products || !(left < 0.99 * before)) {
                break;
            }
            matrix.apply(out, basis.get(0));
            Linalg.combine(1, b, -1, basis.get(0), basis.get(0));
            left = Linalg.norm(basis.get(0));
        }
        return whole == 0 ? 0 : left / whole;
    }

    /** Frees the basis. */
    void release() {
        basis.clear();
    }

    /** Adds a vector to the basis, unless the matrix is singular on it. */
    private boolean extend(Operator matrix, int k) {
        DMatrixRMaj fresh = vector(k + 1, basis.get(0));
        matrix.apply(basis.get(k), fresh);
        double length = Linalg.norm(fresh);
        double[] h = hessenberg[k];
        for (int j = 0; j <= k; j++) {
            h[j] = Linalg.dot(fresh, basis.get(j));
            Linalg.combine(1, fresh, -h[j], basis.get(j), fresh);
        }
        h[k + 1] = Linalg.norm(fresh);
        Linalg.scale(h[k + 1] > 0 ? 1 / h[k + 1] : 0, fresh, fresh);
        for (int j = 0; j < k; j++) {
            rotate(h, j);
        }
        double radius = Math.hypot(h[k], h[k + 1]);
        if (!(radius > 1e-14 * length)) {
            return false;
        }
        cosines[k] = h[k] / radius;
        sines[k] = h[k + 1] / radius;
        target[k + 1] = 0;
        rotate(h, k);
        rotate(target, k);
        return true;
    }

    private void rotate(double[] column, int j) {
        double first = column[j];
        column[j] = cosines[j] * first + sines[j] * column[j + 1];
        column[j + 1] = cosines[j] * column[j + 1] - sines[j] * first;
    }

    private void addSolution(int steps, DMatrixRMaj out) {
        for (int k = steps - 1; k >= 0; k--) {
            double weight = target[k] / hessenberg[k][k];
            for (int j = 0; j < k; j++) {
                target[j] -= weight * hessenberg[k][j];
            }
            Linalg.combine(1, out, weight, basis.get(k), out);
        }
    }

    private DMatrixRMaj vector(int k, DMatrixRMaj like) {
        while (basis.size() <= k) {
            basis.add(like.createLike());
        }
        return basis.get(k);
    }
}

package dev.orthant.kernels;

import java.util.ArrayList;
import java.util.List;

/** The forms of the dense microkernel, and the choice among them. */
final class Tiles {
    private final Tile scalar = new ScalarTile();
    private final List<Tiered<Tile>> forms = new ArrayList<>();

    Tiles(int maxLanes) {
        for (int i = 0; i < Layout.COUNT; i++) {
            forms.add(new Form(scalar, Layout.at(i).limitedTo(maxLanes)));
        }
    }

    /** Returns the tile for blocks of this many columns, in a product of this many multiply-adds. */
    Tile choose(int columns, long work) {
        return columns < Layout.NARROW ? scalar : form(columns).forWork(work);
    }

    Tiered<Tile> form(int columns) {
        return forms.get(Layout.indexFor(columns));
    }

    private static final class Form extends Tiered<Tile> {
        private static final int DEPTH = 4;

        private final Layout layout;
        private final Block block = new Block()
                .size(Tile.ROWS, DEPTH, 2 * Layout.WIDE)
                .left(new double[Tile.ROWS * DEPTH], 0, DEPTH, 1)
                .right(new double[2 * Layout.WIDE * DEPTH], 0, 2 * Layout.WIDE)
                .output(new double[2 * Tile.ROWS * Layout.WIDE], 0, 2 * Layout.WIDE);

        Form(Tile scalar, Layout layout) {
            super(scalar);
            this.layout = layout;
        }

        @Override
        Tile vector() {
            return Specialiser.copy(Tile.class, VectorTile.class, layout);
        }

        @Override
        int rehearse(Tile tile) {
            int width = layout.paired() ? 2 * tile.lanes() : tile.lanes();
            tile.strip(block.factors(1, 0), 0, width);
            tile.strip(block.factors(1, 1), 0, width);
            return layout.paired() ? 160 : 100;
        }
    }
}

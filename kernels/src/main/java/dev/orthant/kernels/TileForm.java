package dev.orthant.kernels;

/** The dense microkernel for blocks of about one width. */
final class TileForm extends Tiered<Tile> {
    private static final int DEPTH = 16;
    private static final int ROOM = Tile.MOST_VECTORS * Layout.WIDE;

    private final int columns;
    private final int maxLanes;
    private final Block block = new Block()
            .size(Tile.ROWS, DEPTH, ROOM)
            .left(new double[Tile.ROWS * DEPTH], 0, DEPTH, 1)
            .right(new double[ROOM * DEPTH], 0, ROOM)
            .output(new double[Tile.ROWS * ROOM], 0, ROOM);

    private TileForm(Tile scalar, int columns, int maxLanes) {
        super(scalar);
        this.columns = columns;
        this.maxLanes = maxLanes;
    }

    static Widths<Tile> all(int maxLanes) {
        Tile scalar = new ScalarTile();
        return new Widths<>(scalar, columns -> new TileForm(scalar, columns, maxLanes));
    }

    @Override
    Tile vector() {
        return Specialiser.copy(
                Tile.class, VectorTile.class, Layout.covering(columns, Specialiser.lanes(maxLanes), Tile.MOST_VECTORS));
    }

    @Override
    int rehearse(Tile tile) {
        tile.strip(block.factors(1, 0), 0, tile.span());
        tile.strip(block.factors(1, 1), 0, tile.span());
        return (20 + 10 * DEPTH) * tile.span() / tile.lanes() + 10 * DEPTH;
    }
}

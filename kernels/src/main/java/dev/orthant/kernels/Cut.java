package dev.orthant.kernels;

/** A range from 0 to {@code length} in chunks of {@code size}, the last of which may be shorter. */
record Cut(int length, int size) {
    /** The least work, in multiply-adds of a dense product, that is worth handing to another thread. */
    private static final long GRAIN = 1 << 17;

    /** What an entry that is used once costs on its way from memory, in the same unit. */
    static final int STREAMED = 8;

    /** The most chunks in a cut, which bounds the room for partial sums. */
    static final int MOST = 64;

    /** Cuts a range by the cost of its items alone, into chunks whose size is a multiple of {@code unit}. */
    static Cut byCost(int length, long costPerItem, int unit) {
        return into(length, chunksFor(length * costPerItem), unit);
    }

    /** Returns how many chunks this much work deserves. */
    static int chunksFor(long cost) {
        return (int) Math.max(1, Math.min(MOST, cost / GRAIN));
    }

    /** Cuts a range into at most this many chunks, whose size is a multiple of {@code unit}. */
    static Cut into(int length, int chunks, int unit) {
        long even = Math.max(1, chunks & ~1); // An odd count would leave one of two cores idle at the end.
        long units = Math.max(1, (length + even * unit - 1) / (even * unit));
        return new Cut(length, (int) Math.min(Integer.MAX_VALUE, units * unit));
    }

    int count() {
        return length == 0 ? 0 : (length - 1) / size + 1;
    }

    int from(int chunk) {
        return chunk * size;
    }

    int to(int chunk) {
        return (int) Math.min(length, (chunk + 1L) * size);
    }
}

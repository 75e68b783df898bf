package dev.orthant.models.traffic;

import java.util.Arrays;

/** A list that lends out its array, and keeps it when cleared. */
final class IntList {
    int[] data = new int[8];
    int length;

    void add(int value) {
        if (length == data.length) {
            data = Arrays.copyOf(data, 2 * length);
        }
        data[length++] = value;
    }

    int get(int position) {
        return data[position];
    }

    void clear() {
        length = 0;
    }
}

/** Readers and writers of data files: delimited text, Matrix Market and NumPy arrays. */
@org.jspecify.annotations.NullMarked
module dev.orthant.formats {
    requires transitive ejml.core;
    requires de.siegmar.fastcsv;
    requires static transitive org.jspecify;

    exports dev.orthant.formats;
}

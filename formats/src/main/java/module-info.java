/** Readers and writers of data files: delimited text, Matrix Market, NumPy arrays and pictures. */
@org.jspecify.annotations.NullMarked
module dev.orthant.formats {
    requires transitive ejml.core;
    requires de.siegmar.fastcsv;
    requires java.desktop;
    requires static transitive org.jspecify;

    exports dev.orthant.formats;
}

package dev.orthant.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.spark.SparkEnv;
import scala.reflect.ClassTag;

/** Work in Java's serial form, which carries lambdas whichever serialiser Spark is set to. Each task opens a copy of its own. */
final class Parcel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;

    Parcel(Work work) {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
            out.writeObject(work);
        } catch (NotSerializableException captured) {
            throw new IllegalArgumentException(
                    "work for the executors captures a " + captured.getMessage()
                            + ", which is not serialisable; make it inside the lambda",
                    captured);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        this.bytes = buffer.toByteArray();
    }

    /** Spark's reader finds classes in the application's jars. */
    Work open() {
        return SparkEnv.get()
                .closureSerializer()
                .newInstance()
                .deserialize(ByteBuffer.wrap(bytes), ClassTag.<Work>apply(Work.class));
    }
}

package dev.orthant.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Starts Spark with no user interface, listening on the loopback address alone. */
public final class Loopback {
    private Loopback() {}

    public static SparkSession.Builder session(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", 4);
    }

    /** Describes two executors of one core and this many megabytes each, in JVMs of their own. */
    public static SparkSession.Builder cluster(int megabytes) throws IOException {
        // A worker looks here for Spark's jars, which the class path below supplies.
        Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
        return session("local-cluster[2,1," + megabytes + "]")
                .config("spark.executor.memory", megabytes + "m")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.scheduler.minRegisteredResourcesRatio", 1)
                .config("spark.cores.max", 2);
    }
}

package dev.orthant.spark;

import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;

/** Gives a test class a Spark of two threads, which tries each task twice. */
@Timeout(300)
abstract class OnLocalSpark {
    static SparkSession spark;

    @BeforeAll
    static void startSpark() {
        spark = Loopback.session("local[2,2]").getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }
}

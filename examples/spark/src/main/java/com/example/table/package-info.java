/** An application for spark-submit. */
@org.jspecify.annotations.NullMarked
package com.example.table;

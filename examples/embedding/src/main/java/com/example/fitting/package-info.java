/** An application that states its problem in Java, and leaves the choice of solver to a file. */
@org.jspecify.annotations.NullMarked
package com.example.fitting;

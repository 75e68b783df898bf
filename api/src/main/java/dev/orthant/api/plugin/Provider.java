package dev.orthant.api.plugin;

import dev.orthant.api.InvalidInputException;
import java.util.ServiceLoader;

/**
 * What {@link ServiceLoader} finds: a declaration and a factory. Implement one of the subinterfaces, give the class a public
 * constructor without arguments, and name it both in {@code module-info.java} and in {@code META-INF/services}.
 *
 * <p>Laws: the declaration is cheap and never changes; {@link #create} reads no option that is not declared.
 */
public interface Provider<T> {
    Declaration declaration();

    /**
     * Makes the thing from options whose types and ranges are already checked.
     *
     * @throws InvalidInputException with the key of the option at fault, if the options do not go together
     */
    T create(Options options);
}

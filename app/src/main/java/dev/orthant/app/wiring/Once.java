package dev.orthant.app.wiring;

import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scope;
import com.google.inject.Scopes;

/** One instance, made on first use. Guice's own singletons are made with the injector, in its production stage. */
final class Once implements Scope {
    @Override
    public <T> Provider<T> scope(Key<T> key, Provider<T> unscoped) {
        return Scopes.SINGLETON.scope(key, unscoped);
    }
}

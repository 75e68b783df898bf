package com.example.torus;

import dev.orthant.testkit.PluginContract;

class PackagingTest extends PluginContract {
    @Override
    protected Class<?> anyClass() {
        return RingTorus.class;
    }
}

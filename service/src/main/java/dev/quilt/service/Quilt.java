package dev.quilt.service;

import dev.quilt.service.cli.QuiltCommand;

/** The jar's entry point. */
public final class Quilt {
    private Quilt() {}

    public static void main(String[] args) {
        System.exit(QuiltCommand.execute(args));
    }
}

package dev.quilt.service;

import dev.quilt.service.cli.QuiltCommand;
import dev.quilt.service.predict.PredictCommands;

/** The jar's entry point. */
public final class Quilt {
    private Quilt() {}

    public static void main(String[] args) {
        boolean predicting = args.length > 0 && PredictCommands.handles(args[0]);
        System.exit(predicting ? PredictCommands.run(args) : QuiltCommand.execute(args));
    }
}

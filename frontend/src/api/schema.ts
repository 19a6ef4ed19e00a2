// Generated from the service's OpenAPI document by `npm run types`. Do not edit.

export interface paths {
    "/api/v1/baselines": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All baselines, by name */
        get: operations["listBaselines"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/baselines/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One baseline */
        get: operations["getBaseline"];
        /** Keep a copy of an experiment's counts under a name */
        put: operations["pinBaseline"];
        post?: never;
        /** Remove a baseline, leaving its experiment */
        delete: operations["unpinBaseline"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/baselines/{name}/counts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A baseline's counts
         * @description Saved as a file, they serve `quilt run --baseline FILE`.
         */
        get: operations["getBaselineCounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/decode": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Decode one syndrome of a built-in code */
        post: operations["decode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/decode/batch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Decode a batch of shots of an uploaded model or a built-in code */
        post: operations["decodeBatch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/decoders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The decoders, their fields, and what each needs of a model */
        get: operations["listDecoders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A page of experiments, newest first */
        get: operations["listExperiments"];
        put?: never;
        /**
         * Queue an experiment
         * @description The body may also be `application/yaml`.
         */
        post: operations["submitExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An experiment's spec, status and progress */
        get: operations["getExperiment"];
        put?: never;
        post?: never;
        /** Delete an experiment with its points and fits */
        delete: operations["deleteExperiment"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/buffer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The buffer b_c(p, η; ρ), from the measured data and from the closed form */
        get: operations["getBuffer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/buffer-curves": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** b_c at every calibrated error rate, for each of several tolerances */
        get: operations["getBufferCurves"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Stop an experiment and keep its counts */
        post: operations["cancelExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/comparison": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Judge an experiment against a named baseline, or against another experiment */
        get: operations["getComparison"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/comparison.md": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The comparison as a Markdown summary */
        get: operations["getComparisonAsMarkdown"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/comparison.xml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The comparison as JUnit XML */
        get: operations["getComparisonAsJUnit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/decoders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Each decoder's pooled ratio to the first one, and its time per shot */
        get: operations["compareDecoders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/extend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sample more shots, giving the counts of one longer run */
        post: operations["extendExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/fits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An experiment's fits
         * @description With any bound, a refit on that window that is not stored.
         */
        get: operations["getFits"];
        put?: never;
        /** Refit on a window, and store that in place of the earlier fits */
        post: operations["refit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/grow": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add a spec's shots, points and decoders, giving the counts of one whole run */
        post: operations["growExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/points": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The counts so far, with 95% intervals */
        get: operations["getPoints"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/points/{index}/lightest-failure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The failing shot of a point that had the fewest faults */
        get: operations["replayLightestFailure"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/points/{index}/shots/{shot}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Draw one shot of a point again */
        get: operations["replayShot"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/results.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The counts so far, as sinter's CSV */
        get: operations["getResultsCsv"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/{id}/resume": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Continue a cancelled or failed experiment from its counts */
        post: operations["resumeExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Import sinter's CSV as a completed experiment */
        post: operations["importExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/experiments/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Check a spec and count its points and shots, without running it */
        post: operations["previewExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The name and role that this request acts under */
        get: operations["getCaller"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A page of the uploaded models, newest first */
        get: operations["listModels"];
        put?: never;
        /**
         * Upload a Stim circuit or detector error model, or a check matrix as JSON
         * @description Answers 201, or 200 if the same model was uploaded before.
         */
        post: operations["uploadModel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A model's sizes */
        get: operations["getModel"];
        put?: never;
        post?: never;
        /**
         * Delete a model
         * @description A model that others uploaded too stays for them. Otherwise the answer is 409 while an experiment uses it.
         */
        delete: operations["deleteModel"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/decode": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Decode one syndrome of an uploaded model */
        post: operations["decodeModel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/edges": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The detectors of each edge, which is what a correction's numbers stand for */
        get: operations["getModelEdges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/source": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The bytes that were uploaded */
        get: operations["getModelSource"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/presets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The paper's figures and open questions, as experiments */
        get: operations["listPresets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/presets/{name}/spec": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A preset's spec, ready to submit
         * @description 409 until the preset that it requires has completed.
         */
        get: operations["getPresetSpec"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/recordings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A page of the recordings, newest first, and the limits on their size */
        get: operations["listRecordings"];
        put?: never;
        /**
         * Upload a file of detection events, of observable flips, or of a decoder's predictions
         * @description Answers 201, or 200 if the same shots were uploaded before.
         */
        post: operations["uploadRecording"];
        /** Delete all of the caller's recordings that no experiment uses */
        delete: operations["deleteUnusedRecordings"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/recordings/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A recording's sizes */
        get: operations["getRecording"];
        put?: never;
        post?: never;
        /**
         * Delete a recording
         * @description One that others uploaded too stays for them. Otherwise the answer is 409 while an experiment uses it.
         */
        delete: operations["deleteRecording"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/recordings/folder": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Which of a folder's files to upload as what, and the folder's labels */
        post: operations["readFolder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/workers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The live workers and their queue */
        get: operations["listWorkers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        AdaptiveSpec: {
            /**
             * Format: int64
             * @description The id of a finished matching-ratio experiment
             */
            calibration: number;
            /**
             * Format: double
             * @description ρ = a/b
             * @default 1
             */
            ratio?: number;
            /**
             * Format: double
             * @description η, the mismatch allowed
             * @default 0.02
             */
            tolerance?: number;
        };
        Baseline: {
            /**
             * Format: int64
             * @description Absent once that experiment is deleted
             */
            experimentId?: number;
            experimentName: string;
            /** @enum {string} */
            kind: "logical-failure" | "matching-ratio";
            name: string;
            /** Format: date-time */
            pinnedAt: string;
            pinnedBy: string;
        };
        BaselineList: {
            baselines: components["schemas"]["Baseline"][];
        };
        BatchQuery: {
            /** @enum {string} */
            code?: "toric" | "rotated-surface";
            /** @description Adds each shot's edges */
            corrections?: boolean;
            /** @description A decoder as JSON text; exact matching by default */
            decoder?: string;
            /**
             * Format: int32
             * @description The bits in a shot. Packed bytes cannot show a small mistake in it, so it is checked
             */
            detectors?: number;
            /** Format: int32 */
            distance?: number;
            /** Format: double */
            erasureRate?: number;
            /**
             * Format: double
             * @description Needed beside `measurementErrorRate`, by an adaptive geometry, and by decoders that use probabilities
             */
            errorRate?: number;
            /** @description Of the body: b8 (the default), 01, r8, hits, dets, ptb64 or json */
            format?: string;
            /** @description Adds each shot's complementary gap */
            gap?: boolean;
            /** Format: double */
            measurementErrorRate?: number;
            /** @description An uploaded model's id, in place of `code` and `distance` */
            model?: string;
            /** @enum {string} */
            noise?: "dephasing" | "phenomenological" | "depolarizing" | "erasure";
            rounds?: components["schemas"]["Length"];
            /**
             * Format: int32
             * @description The most threads to use; all cores by default
             */
            threads?: number;
            /** @description Adds each shot's weight */
            weights?: boolean;
        };
        BatchResult: {
            /** @description What to know before relying on this result, in whole sentences; absent if nothing */
            caveats?: string[];
            /** @description Only on request: each shot's edges, ascending */
            corrections?: number[][];
            /** Format: int32 */
            detectors: number;
            /** @description With `corrections`, if the decoder chooses among the model's errors: each shot's, ascending */
            errors?: number[][];
            /** @description Only if shots gave `errors`: those of them that failed */
            failedShots?: number[];
            /** @description Only on request */
            gap?: number[];
            /** Format: int32 */
            observableCount: number;
            /**
             * Format: byte
             * @description The predictions in the b8 format, as base64
             */
            observables: string;
            /** Format: int64 */
            shots: number;
            /** @description The same as `weights`, under the name that it has in a single decode */
            totalWeight?: number[];
            /** @description The shots that a round cap left with residual defects */
            unresolvedShots: number[];
            /** @description Only on request */
            weights?: number[];
        };
        BatchShot: {
            /** @description The detectors that fired */
            defects?: number[];
            /** @description The model's errors that were erased, which may be hyperedges */
            erasedErrors?: number[];
            /** @description The edges that were erased, and so weigh nothing in this shot */
            erasures?: number[];
            /** @description The edges that suffered an error, in place of `defects` */
            errors?: number[];
            /** @description As `weights`, for the model's errors. An error's weight is ln((1 − p) / p) */
            errorWeights?: unknown[] | Record<string, never>;
            /** @description 0 or 1 for each detector, in place of `defects` */
            syndrome?: number[];
            /** @description Soft information: a list with a weight for each edge, or an object from edges to weights */
            weights?: unknown[] | Record<string, never>;
        };
        BinaryMatrix: {
            columns: number[][];
            /** Format: int32 */
            rows: number;
        };
        Box: {
            origin: number[];
            size: number[];
        };
        BufferChoice: {
            closedForm?: components["schemas"]["ClosedFormBuffer"];
            /** Format: int32 */
            distance: number;
            /** Format: double */
            errorRate: number;
            interpolated: boolean;
            measured?: components["schemas"]["MeasuredBuffer"];
            /** Format: double */
            ratio: number;
            /** Format: double */
            tolerance: number;
            warnings: string[];
        };
        BufferCurves: {
            choices: components["schemas"]["BufferChoice"][];
        };
        Caller: {
            name: string;
            /** @enum {string} */
            role: "read" | "write" | "admin";
        };
        CheckMatrix: {
            checkMatrix: components["schemas"]["BinaryMatrix"];
            /** @description One position for each row, to cut windows by */
            coordinates?: number[][];
            /** @description Row k has the columns that flip observable k */
            observables?: components["schemas"]["BinaryMatrix"];
            /** @description In place of `weights`. Experiments need them to sample */
            probabilities?: number[];
            /** @description One for each column; 1 by default */
            weights?: number[];
        };
        ClosedFormBuffer: {
            /** Format: int32 */
            a: number;
            /** Format: int32 */
            b: number;
            extrapolated: boolean;
            unrounded: components["schemas"]["Estimate"];
        };
        CodeSpec: {
            /** Format: int32 */
            distance: number;
            /** @enum {string} */
            type: "toric" | "rotated-surface";
        };
        ComparisonReport: {
            baseline: string;
            candidate: string;
            /** @description The caveats of either run's points; absent if none */
            caveats?: string[];
            /** @description The share of discarded shots, with discards as `failures`, where either run has any */
            discards: components["schemas"]["PointVerdict"][];
            /**
             * Format: double
             * @description The relative rise of a rate that the shots had to be able to show
             */
            effect: number;
            /** Format: double */
            falseAlarmRate: number;
            /** @description The baseline's points that the candidate lacks */
            missing: components["schemas"]["MissingPoint"][];
            parameters: components["schemas"]["ParameterVerdict"][];
            points: components["schemas"]["PointVerdict"][];
            /** @description For each series whose runs both kept their groups of shots */
            ratios: components["schemas"]["SeriesRatio"][];
            reason: string;
            /** @enum {string} */
            verdict: "passed" | "regressed" | "inconclusive";
            warnings: string[];
        };
        CountedRate: {
            /** Format: int64 */
            failures: number;
            /** Format: double */
            high: number;
            /** Format: double */
            low: number;
            /** Format: double */
            rate: number;
            /** Format: int64 */
            shots: number;
            /** Format: int64 */
            trials: number;
        };
        CurvePoint: {
            /** Format: double */
            x: number;
            /** Format: double */
            y: number;
        };
        DecodeRequest: {
            code: components["schemas"]["CodeSpec"];
            /** @description Exact matching by default */
            decoder?: components["schemas"]["DecoderOptions"];
            /** @description The detectors that fired */
            defects?: number[];
            /** @description The model's errors that were erased, which may be hyperedges */
            erasedErrors?: number[];
            /** Format: double */
            erasureRate?: number;
            /** @description The edges that were erased, and so weigh nothing in this shot */
            erasures?: number[];
            /**
             * Format: double
             * @description Needed beside `measurementErrorRate`, by an adaptive geometry, and by decoders that use probabilities
             */
            errorRate?: number;
            /** @description The edges that suffered an error, in place of `defects` */
            errors?: number[];
            /** @description As `weights`, for the model's errors. An error's weight is ln((1 − p) / p) */
            errorWeights?: unknown[] | Record<string, never>;
            /** @description Adds the complementary gap: how much heavier the best correction of another logical class is */
            gap?: boolean;
            /** Format: double */
            measurementErrorRate?: number;
            /** @enum {string} */
            noise?: "dephasing" | "phenomenological" | "depolarizing" | "erasure";
            rounds?: components["schemas"]["Length"];
            /** @description 0 or 1 for each detector, in place of `defects` */
            syndrome?: number[];
            /** @description Adds the windows, commits and residual defects of each of the decoder's passes */
            trace?: boolean;
            /** @description Soft information: a list with a weight for each edge, or an object from edges to weights */
            weights?: unknown[] | Record<string, never>;
        };
        DecodeResponse: {
            /** @description What to know before relying on this result, in whole sentences; absent if nothing */
            caveats?: string[];
            /** @description Edges, ascending, or none if the decoder has no edges. For a check matrix they are its columns */
            correction: number[];
            /** @description Only if the request gave `errors` */
            defects?: number[];
            /** @description Only if the decoder chooses among the model's errors: their numbers, ascending */
            errors?: number[];
            /** @description Only if the request gave `errors`: whether an observable is wrong or a defect is left */
            failed?: boolean;
            /**
             * Format: double
             * @description Only on request
             */
            gap?: number;
            observables: number[];
            /** @description With a trace: whether a window's edges replace its target's, or flip them */
            replacesEdges?: boolean;
            residualDefects: number[];
            /** Format: int32 */
            rounds: number;
            /**
             * Format: double
             * @description The sum of the weights of the correction's edges
             */
            totalWeight: number;
            trace?: components["schemas"]["Round"][];
            /**
             * Format: int32
             * @description The number of edges in the correction
             */
            weight: number;
        };
        DecoderList: {
            decoders: components["schemas"]["ListedDecoder"][];
        };
        DecoderOptions: {
            a?: components["schemas"]["Length"];
            adaptive?: components["schemas"]["AdaptiveSpec"];
            b?: components["schemas"]["Length"];
            correlated?: boolean;
            /** Format: int32 */
            maxRounds?: number;
            /** Format: int32 */
            members?: number;
            origin?: number[];
            regularized?: boolean;
            /** @enum {string} */
            schedule?: "checkerboard" | "sequential";
            /** @description One of those at `GET /decoders`; imported counts name their own */
            type: string;
        };
        DecoderSummary: {
            points: components["schemas"]["PointTime"][];
            /** @description This rate over the reference's, pooled over the points whose failures were counted */
            ratio?: components["schemas"]["Estimate"];
            /** @description The first decoder's series; absent for that itself */
            reference?: string;
            /**
             * Format: double
             * @description On one thread, with a share of the sampling
             */
            secondsPerShot?: number;
            series: string;
        };
        DecoderSummaryList: {
            decoders: components["schemas"]["DecoderSummary"][];
        };
        Deletion: {
            /** Format: int64 */
            bytes: number;
            /** Format: int32 */
            deleted: number;
        };
        Estimate: {
            /** Format: double */
            high: number;
            /** Format: double */
            low: number;
            /** Format: double */
            value: number;
        };
        Experiment: {
            /** @description Why it failed */
            cause?: string;
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: int32
             * @description Absent if the counts were imported
             */
            engineVersion?: number;
            /** Format: date-time */
            finishedAt?: string;
            /** Format: int64 */
            id: number;
            /** @enum {string} */
            kind: "logical-failure" | "matching-ratio";
            name: string;
            /** @description Of an import, which keys were read and what was left out. Otherwise, which decoder was chosen or which points were sampled again, and why */
            notes?: string[];
            owner: string;
            progress: components["schemas"]["Progress"];
            /** @description Absent if the counts were imported */
            spec?: components["schemas"]["StoredSpec"];
            /** Format: date-time */
            startedAt?: string;
            /** @enum {string} */
            status: "queued" | "running" | "completed" | "failed" | "cancelled";
            tags: string[];
        };
        ExperimentPage: {
            experiments: components["schemas"]["Experiment"][];
            /** Format: int32 */
            page: number;
            /** Format: int32 */
            size: number;
            /** Format: int64 */
            total: number;
        };
        ExperimentSpec: {
            /** @description Without `decoders`, takes `ensemble` if a model has hyperedges */
            chooseDecoder?: boolean;
            /**
             * @description `toric`, unless `models` are given
             * @enum {string}
             */
            code?: "toric" | "rotated-surface";
            /** @description For `logical-failure`; exact matching by default */
            decoders?: components["schemas"]["DecoderOptions"][];
            distances?: number[];
            /**
             * Format: double
             * @description The chance that a qubit is erased in a round, which the decoder is told
             */
            erasureRate?: number;
            /** @description A list, or a range that includes both ends. Answers hold the list. */
            errorRates?: number[] | {
                from: number;
                step: number;
                to: number;
            };
            /** @description Gives each point a `postselection` curve */
            gaps?: boolean;
            /** @description For `matching-ratio` */
            geometries?: components["schemas"]["GeometrySpec"][];
            /** @enum {string} */
            kind: "logical-failure" | "matching-ratio";
            /**
             * Format: int64
             * @description A point stops at the shot that brings its failures to this
             */
            maxFailures?: number;
            /**
             * Format: double
             * @description Of noise with rounds; the error rate by default
             */
            measurementErrorRate?: number;
            /**
             * @description `direct` by default, or with `precision` the cheaper one for each point
             * @enum {string}
             */
            method?: "direct" | "splitting" | "recorded";
            /** @description Uploaded models, in place of `code`, `distances` and `errorRates` */
            models?: components["schemas"]["LabelledModel"][];
            name?: string;
            /**
             * @description `dephasing` by default
             * @enum {string}
             */
            noise?: "dephasing" | "phenomenological" | "depolarizing" | "erasure";
            /**
             * Format: double
             * @description A point stops when its 95% interval is within about this share of its rate
             */
            precision?: number;
            rounds?: components["schemas"]["Length"];
            /**
             * Format: int64
             * @description Drawn and stored if left out
             */
            seed?: number | string;
            /**
             * Format: int64
             * @description For each point. It caps the decodes of splitting, and is optional with `precision` or recorded shots. A stored spec always has it
             */
            shots?: number;
            tags?: string[];
        };
        Extension: {
            /**
             * Format: int64
             * @description A higher limit, if the experiment has one
             */
            maxFailures?: number;
            /**
             * Format: double
             * @description A finer precision, if the experiment has one
             */
            precision?: number;
            /**
             * Format: int64
             * @description The new total for each point
             */
            shots?: number;
        };
        Extrapolation: {
            distance: components["schemas"]["Estimate"];
            /** Format: double */
            targetRate: number;
        };
        FileLabels: {
            /** Format: int32 */
            distance?: number;
            /** Format: double */
            errorRate?: number;
            metadata: {
                [key: string]: unknown;
            };
            /** Format: int32 */
            rounds?: number;
        };
        FitList: {
            fits: components["schemas"]["FitResult"][];
            /** @description Whether an earlier method made these fits. A POST with their window redoes them. */
            outdated?: boolean;
            /** @description False for a trial window, and for counts that are not final */
            stored: boolean;
            window: components["schemas"]["FitWindow"];
        };
        FitResult: {
            /**
             * Format: int32
             * @description If all points share it
             */
            a?: number;
            alpha?: components["schemas"]["Estimate"];
            amplitude?: components["schemas"]["Estimate"];
            /**
             * Format: int32
             * @description If all points share it
             */
            b?: number;
            /** @description The caveats of the points behind it; absent if none */
            caveats?: string[];
            /** Format: double */
            chi2PerDof?: number;
            /** @description The fitted rate against a scan's length or rounds, (p − p0) d^(1/ν), or d */
            curve: components["schemas"]["CurvePoint"][];
            /**
             * Format: int32
             * @description If there is only one
             */
            distance?: number;
            distances: number[];
            /** Format: int32 */
            dof?: number;
            /** Format: double */
            errorRate?: number;
            /** @description The distances, not rounded, that target rates per round would take if Λ held that far */
            extrapolations?: components["schemas"]["Extrapolation"][];
            inverseXi?: components["schemas"]["Estimate"];
            /** @description The factor by which the rate per round falls when d grows by 2 */
            lambda?: components["schemas"]["Estimate"];
            /** @description Whether a collapse has p0 ln(p/p0) in place of p − p0 */
            logarithmic?: boolean;
            method: string;
            /**
             * Format: int32
             * @description 2 today. Version 1 allowed for neither coarse grids nor saturation.
             */
            methodVersion?: number;
            /** @enum {string} */
            model: "ansatz" | "target-scan" | "buffer-scan" | "diagonal-scan" | "crossing" | "collapse" | "round-scan" | "suppression";
            nu?: components["schemas"]["Estimate"];
            p0?: components["schemas"]["Estimate"];
            p0Shift?: components["schemas"]["Estimate"];
            p0WithoutSmallest?: components["schemas"]["Estimate"];
            points: components["schemas"]["FittedPoint"][];
            power?: components["schemas"]["Estimate"];
            rate?: components["schemas"]["Estimate"];
            /** @description Why the data support no fit */
            refusal?: string;
            series?: string;
            /** @description What was fitted, in words */
            subject: string;
            /**
             * @description What the fitted rates are counted per
             * @enum {string}
             */
            unit?: "shot" | "round";
            warnings: string[];
            /** @description The window that a collapse chose */
            window?: components["schemas"]["FitWindow"];
            xi?: components["schemas"]["Estimate"];
        };
        FittedPoint: {
            /** Format: int32 */
            a?: number;
            /** Format: int32 */
            b?: number;
            /** Format: int32 */
            distance: number;
            /** Format: double */
            errorRate: number;
            /** Format: int32 */
            index: number;
            /** Format: double */
            rate: number;
        };
        FitWindow: {
            /** Format: int32 */
            maxA?: number;
            /** Format: int32 */
            maxB?: number;
            /** Format: int32 */
            maxDistance?: number;
            /** Format: double */
            maxErrorRate?: number;
            /** Format: int32 */
            minA?: number;
            /** Format: int32 */
            minB?: number;
            /** Format: int32 */
            minDistance?: number;
            /** Format: double */
            minErrorRate?: number;
        };
        FolderEntry: {
            labels: components["schemas"]["FileLabels"];
            model: string;
            recorded: components["schemas"]["RecordedFiles"];
        };
        GapCut: {
            /**
             * Format: double
             * @description The share of the point's `shots` below the cut, from 0 to 1
             */
            discarded: number;
            /** Format: int64 */
            failures: number;
            /**
             * Format: double
             * @description In the unit of edge weights. The cut at 0 keeps negative gaps too
             */
            gap: number;
            /** Format: double */
            high: number;
            /** Format: double */
            low: number;
            /** Format: double */
            rate: number;
            /**
             * Format: int64
             * @description Those that are kept
             */
            shots: number;
        };
        GeometrySpec: {
            a: components["schemas"]["Length"];
            b: components["schemas"]["Length"];
        };
        JsonBatch: {
            shots: components["schemas"]["BatchShot"][];
        };
        LabelledModel: {
            /** Format: int32 */
            distance: number;
            /**
             * Format: double
             * @description 0, the default, where there is none, as for hardware
             */
            errorRate?: number;
            /** @description Tells apart models of one distance and error rate, and is exported */
            metadata?: {
                [key: string]: unknown;
            };
            model: string;
            /** @description A shot that flips one of these is discarded */
            postselectedDetectors?: number[];
            /** @description A shot in which one of these is predicted wrongly is discarded */
            postselectedObservables?: number[];
            /** @description Shots to decode in place of sampled ones */
            recorded?: components["schemas"]["RecordedFiles"];
            /** @description Of measurement in one shot, which give the point a rate per round */
            rounds?: components["schemas"]["Length"];
        };
        /** @description A whole number, or a fraction of the distance such as `d/8`. */
        Length: number | string;
        ListedDecoder: {
            description: string;
            fields: components["schemas"]["ListedField"][];
            /** @description What it needs of a model */
            needs: ("coordinates" | "probabilities" | "time-axis" | "dephased-torus")[];
            /** @description Whether batches and experiments refuse it */
            singleDecodesOnly: boolean;
            /** @description Whether it can spread one shot over several threads */
            threaded: boolean;
            type: string;
        };
        ListedField: {
            /** @description What leaving it out stands for */
            byDefault?: string;
            choices?: string[];
            /** @enum {string} */
            kind: "length" | "adaptive" | "position" | "choice" | "count" | "switch";
            name: string;
            /** @description An `adaptive` field may stand in place of the required ones */
            required: boolean;
            title: string;
        };
        LiveWorker: {
            /** Format: int32 */
            busyThreads: number;
            /** Format: int32 */
            engineVersion: number;
            host: string;
            id: string;
            /** Format: date-time */
            lastSeen: string;
            /**
             * Format: int32
             * @description A worker leaves work of a later format to others
             */
            partitionFormat: number;
            /** @description Of decoders and sampling. A worker takes no other work. Absent for earlier releases */
            revisions?: string[];
            /**
             * Format: int64
             * @description Since the worker started, summed over points
             */
            shots: number;
            /**
             * Format: double
             * @description Since the heartbeat before
             */
            shotsPerSecond: number;
            /** Format: date-time */
            startedAt: string;
            /** Format: int32 */
            threads: number;
            /**
             * Format: int64
             * @description In bytes
             */
            workingMemory: number;
        };
        MeasuredBuffer: {
            /** Format: int32 */
            a: number;
            /** Format: int32 */
            b: number;
            /** Format: int32 */
            high?: number;
            /** Format: int32 */
            low: number;
            mismatch: components["schemas"]["Estimate"];
        };
        MissingPoint: {
            /** Format: int32 */
            distance: number;
            /** Format: double */
            errorRate: number;
            series: string;
        };
        ModelDecodeRequest: {
            /** @description Exact matching by default */
            decoder?: components["schemas"]["DecoderOptions"];
            /** @description The detectors that fired */
            defects?: number[];
            /** @description The model's errors that were erased, which may be hyperedges */
            erasedErrors?: number[];
            /** @description The edges that were erased, and so weigh nothing in this shot */
            erasures?: number[];
            /** @description The edges that suffered an error, in place of `defects` */
            errors?: number[];
            /** @description As `weights`, for the model's errors. An error's weight is ln((1 − p) / p) */
            errorWeights?: unknown[] | Record<string, never>;
            /** @description Adds the complementary gap: how much heavier the best correction of another logical class is */
            gap?: boolean;
            /** @description 0 or 1 for each detector, in place of `defects` */
            syndrome?: number[];
            /** @description Adds the windows, commits and residual defects of each of the decoder's passes */
            trace?: boolean;
            /** @description Soft information: a list with a weight for each edge, or an object from edges to weights */
            weights?: unknown[] | Record<string, never>;
        };
        ModelDecoding: {
            /** @description What to know before relying on this result, in whole sentences; absent if nothing */
            caveats?: string[];
            /** @description Edges, ascending, or none if the decoder has no edges. For a check matrix they are its columns */
            correction: number[];
            /** @description Only if the request gave `errors` */
            defects?: number[];
            /** @description Only if the decoder chooses among the model's errors: their numbers, ascending */
            errors?: number[];
            /** @description Only if the request gave `errors`: whether an observable is wrong or a defect is left */
            failed?: boolean;
            /**
             * Format: double
             * @description Only on request
             */
            gap?: number;
            observables: number[];
            /** @description With a trace: whether a window's edges replace its target's, or flip them */
            replacesEdges?: boolean;
            residualDefects: number[];
            /** Format: int32 */
            rounds: number;
            /**
             * Format: double
             * @description The sum of the weights of the correction's edges
             */
            totalWeight: number;
            trace?: components["schemas"]["Round"][];
            /**
             * Format: double
             * @description The same as `totalWeight`
             */
            weight: number;
        };
        ModelEdges: {
            /** @description Element j has the one or two detectors of edge j; none if it cannot occur */
            edges: number[][];
        };
        ModelPage: {
            models: components["schemas"]["ModelSummary"][];
            /** Format: int32 */
            page: number;
            /** Format: int32 */
            size: number;
            /** Format: int64 */
            total: number;
        };
        ModelSummary: {
            /** @description Of the circuit that it was derived from */
            circuitSha256?: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: int32 */
            detectors: number;
            /**
             * Format: int32
             * @description Of the detectors' coordinates; 0 if some have none
             */
            dimensions: number;
            /**
             * Format: int32
             * @description How many hyperedges it has, which matching decoders leave out; absent if none
             */
            droppedHyperedges?: number;
            /** Format: int32 */
            edges: number;
            /** @enum {string} */
            format: "detector-error-model" | "check-matrix";
            /** @description The SHA-256 of the uploaded bytes, or of the model that Stim derived from them */
            id: string;
            labels?: components["schemas"]["FileLabels"];
            /** @description Of the file that it first came from; in the answer to an upload, of that upload */
            name?: string;
            /** Format: int32 */
            observables: number;
            /** @description Who uploaded it first, of those who have not deleted it */
            owner: string;
            /** @description Of the Stim that derived it */
            stimVersion?: string;
        };
        ParameterVerdict: {
            baseline: components["schemas"]["Estimate"];
            candidate: components["schemas"]["Estimate"];
            /** @enum {string} */
            finding: "unchanged" | "regressed" | "improved" | "changed";
            model: string;
            parameter: string;
            /** Format: double */
            pValue: number;
            subject: string;
        };
        Pin: {
            /** Format: int64 */
            experimentId: number;
        };
        Point: {
            /** Format: int32 */
            a?: number;
            /** Format: int32 */
            b?: number;
            /** @description Warnings to show wherever this point's numbers are shown; absent if there are none */
            caveats?: string[];
            decoder?: components["schemas"]["DecoderOptions"];
            /**
             * Format: int64
             * @description Of splitting, in all its replicates
             */
            decodes?: number;
            /**
             * Format: int64
             * @description Nodes of each parallel step's largest window, summed over steps and shots
             */
            depth: number;
            /**
             * Format: int64
             * @description Shots that postselection removed; they are not among `shots`
             */
            discards?: number;
            /** Format: int32 */
            distance: number;
            /** Format: double */
            errorRate: number;
            /** @description The rate with its 95% interval; absent while nothing has been measured */
            estimate?: components["schemas"]["Estimate"];
            /** @description The numbers of the first failed shots */
            failedShots: number[];
            /** Format: int64 */
            failures: number;
            /** @description Failures by shot number modulo 128; only on request */
            failuresByGroup?: number[];
            geometry?: components["schemas"]["GeometrySpec"];
            /** Format: double */
            high: number;
            /** Format: int32 */
            index: number;
            /**
             * Format: int32
             * @description The fewest faults in any failing shot that was seen
             */
            lightestFailure?: number;
            /**
             * Format: double
             * @description The lower end of the rate's 95% interval
             */
            low: number;
            /** @description As it came with the model or the imported row */
            metadata?: {
                [key: string]: unknown;
            };
            /**
             * @description Absent for imported counts and matching ratios, and until it is chosen
             * @enum {string}
             */
            method?: "direct" | "splitting" | "recorded";
            model?: string;
            /**
             * Format: int32
             * @description The decoding graph's size; 0 if imported
             */
            nodes: number;
            /**
             * Format: int32
             * @description How many `perRound` takes a shot to have
             */
            observables?: number;
            /** @description The logical error rate per round, where `rounds` is known */
            perRound?: components["schemas"]["Estimate"];
            /** @description With `gaps`: the rate after each cut, by ascending gap */
            postselection?: components["schemas"]["GapCut"][];
            /**
             * Format: double
             * @description The value of `estimate`. Without that it is 0 and means nothing
             */
            rate: number;
            /** @description This rate over the first decoder's, on the same shots */
            ratio?: components["schemas"]["Estimate"];
            /**
             * Format: int32
             * @description Of splitting: the independent estimates whose mean is the rate
             */
            replicates?: number;
            /** @description Of the decoder and the sampling that gave the counts; absent if imported */
            revisions?: components["schemas"]["Revisions"];
            /**
             * Format: int32
             * @description Of measurement in one shot, where they are known
             */
            rounds?: number;
            /** @description Element r counts the shots that took r rounds */
            roundsHistogram: number[];
            /** @description Names the decoder or geometry, the same at every distance and error rate */
            series: string;
            /**
             * Format: int64
             * @description 0 under splitting, which counts neither shots nor failures
             */
            shots: number;
            /**
             * Format: int64
             * @description Patches for a matching ratio, otherwise shots
             */
            trials: number;
            /**
             * Format: int64
             * @description Shots that ended with residual defects
             */
            unresolved: number;
            /** @description For `stitched`, element r counts the defects that still waited after r rounds */
            waiting?: number[];
            /**
             * Format: int64
             * @description Nodes of all windows solved, summed over shots
             */
            work: number;
        };
        PointList: {
            points: components["schemas"]["Point"][];
        };
        PointTime: {
            /** Format: int32 */
            index: number;
            /** Format: double */
            secondsPerShot?: number;
        };
        PointVerdict: {
            baseline: components["schemas"]["CountedRate"];
            baselineSeries: string;
            candidate: components["schemas"]["CountedRate"];
            /**
             * Format: double
             * @description The relative rise that these shots show four times in five
             */
            detectableRise?: number;
            /** Format: int32 */
            distance: number;
            /** Format: double */
            errorRate: number;
            /** @enum {string} */
            finding: "unchanged" | "regressed" | "improved" | "inconclusive";
            /**
             * Format: double
             * @description Of the rise, corrected for the number of points
             */
            pValue: number;
            /** @description The candidate's rate over the baseline's; absent where failures are too few to give one */
            ratio?: components["schemas"]["Estimate"];
            series: string;
        };
        Preset: {
            description: string;
            full?: components["schemas"]["StoredSpec"];
            /** @enum {string} */
            kind: "logical-failure" | "matching-ratio";
            name: string;
            quick?: components["schemas"]["StoredSpec"];
            /** @description The preset that must have completed first, at the same size */
            requires?: string;
            title: string;
        };
        PresetList: {
            presets: components["schemas"]["Preset"][];
        };
        Problem: {
            /** @description The cause, with the bad value. */
            detail: string;
            /** @description A path such as `decoders[1].a`. */
            field?: string;
            instance?: string;
            /** Format: int32 */
            status: number;
            title?: string;
        };
        Progress: {
            /**
             * Format: double
             * @description Of the expected computing time, from 0 to 1
             */
            fraction: number;
            /** Format: int32 */
            points: number;
            /** Format: double */
            secondsLeft?: number;
            /**
             * Format: int64
             * @description Summed over points
             */
            shotsDone: number;
            /**
             * Format: int64
             * @description Points that reach `maxFailures` or `precision` stop short of their share
             */
            shotsTotal: number;
        };
        RecordedFiles: {
            detectionEvents: string;
            /** @description The flips that occurred */
            observables: string;
            /** @description The flips that other decoders predicted. Each is one more series, named by its key. */
            predictions?: {
                [key: string]: string;
            };
        };
        RecordedFolder: {
            /**
             * Format: int32
             * @description In place of what the folder says
             */
            distance?: number;
            /** @description The names of its files */
            files: string[];
            /** @description The file to decode with; by default `circuit_noisy.stim`, or the only one */
            model?: string;
            name: string;
            /**
             * Format: byte
             * @description The content of its `properties.yml`
             */
            properties?: string;
        };
        Recording: {
            /**
             * Format: int32
             * @description In each shot
             */
            bits: number;
            /**
             * Format: int64
             * @description In the b8 format, in which it is stored
             */
            bytes: number;
            /** Format: date-time */
            createdAt: string;
            /** @enum {string} */
            holds: "detection-events" | "observables";
            /** @description A hash of the shots, which is the same in every file format */
            id: string;
            /** @description Of the file that it first came from */
            name?: string;
            /** @description Who uploaded it first, of those who have not deleted it */
            owner: string;
            /** Format: int64 */
            shots: number;
        };
        RecordingPage: {
            /**
             * Format: int64
             * @description Of all recordings, in the b8 format
             */
            bytes: number;
            /**
             * Format: int64
             * @description The limit on `bytes`
             */
            maxBytes: number;
            /**
             * Format: int64
             * @description The limit on one recording
             */
            maxFileBytes: number;
            /** Format: int32 */
            page: number;
            recordings: components["schemas"]["Recording"][];
            /** Format: int32 */
            size: number;
            /** Format: int64 */
            total: number;
        };
        ReplayedShot: {
            /** @description Warnings to show with the shot; absent if there are none */
            caveats?: string[];
            defects: number[];
            /** @description The model's mechanisms that fired */
            errors: number[];
            /** @description 0 or 1 for each observable: what the errors did */
            observables: number[];
            /** @description The body for `POST /decode` that decodes the shot as the point did; absent for an uploaded model */
            request?: components["schemas"]["DecodeRequest"];
        };
        Revisions: {
            /**
             * Format: int32
             * @description Rises when the decoder would give other counts for the same shots
             */
            decoder: number;
            /**
             * Format: int32
             * @description Rises when a seed would give other shots
             */
            sampling: number;
        };
        Round: {
            /** Format: int32 */
            a: number;
            /** Format: int32 */
            b: number;
            residualDefects: number[];
            windows: components["schemas"]["Window"][];
        };
        RunCounts: {
            experiment: components["schemas"]["RunHeader"];
            points: components["schemas"]["RunPoint"][];
        };
        RunHeader: {
            /** @enum {string} */
            kind: "logical-failure" | "matching-ratio";
            name: string;
            spec?: components["schemas"]["RunNoise"];
        };
        RunNoise: {
            /** @enum {string} */
            code?: "toric" | "rotated-surface";
            /** Format: double */
            erasureRate?: number;
            /** Format: double */
            measurementErrorRate?: number;
            models?: components["schemas"]["StoredModel"][];
            /** @enum {string} */
            noise?: "dephasing" | "phenomenological" | "depolarizing" | "erasure";
            rounds?: components["schemas"]["Length"];
        };
        RunPoint: {
            /** Format: int32 */
            a?: number;
            /** Format: int32 */
            b?: number;
            caveats?: string[];
            /** Format: int64 */
            discards?: number;
            /** Format: int32 */
            distance: number;
            /** Format: double */
            errorRate: number;
            estimate?: components["schemas"]["Estimate"];
            /** Format: int64 */
            failures: number;
            failuresByGroup?: number[];
            metadata?: {
                [key: string]: unknown;
            };
            /** Format: int32 */
            observables?: number;
            /** Format: int32 */
            rounds?: number;
            series: string;
            /** Format: int64 */
            shots: number;
            /** Format: int64 */
            trials: number;
        };
        SeriesRatio: {
            /** Format: int32 */
            points: number;
            ratio: components["schemas"]["Estimate"];
            series: string;
        };
        StoredModel: {
            /** Format: int32 */
            distance: number;
            /**
             * Format: double
             * @description 0, the default, where there is none, as for hardware
             */
            errorRate: number;
            /** @description Tells apart models of one distance and error rate, and is exported */
            metadata?: {
                [key: string]: unknown;
            };
            model: string;
            /** @description A shot that flips one of these is discarded */
            postselectedDetectors?: number[];
            /** @description A shot in which one of these is predicted wrongly is discarded */
            postselectedObservables?: number[];
            /** @description Shots to decode in place of sampled ones */
            recorded?: components["schemas"]["RecordedFiles"];
            /** @description Of measurement in one shot, which give the point a rate per round */
            rounds?: components["schemas"]["Length"];
        };
        StoredSpec: {
            /** @description Without `decoders`, takes `ensemble` if a model has hyperedges */
            chooseDecoder?: boolean;
            /**
             * @description `toric`, unless `models` are given
             * @enum {string}
             */
            code?: "toric" | "rotated-surface";
            /** @description For `logical-failure`; exact matching by default */
            decoders?: components["schemas"]["DecoderOptions"][];
            distances?: number[];
            /**
             * Format: double
             * @description The chance that a qubit is erased in a round, which the decoder is told
             */
            erasureRate?: number;
            /** @description A list, or a range that includes both ends. Answers hold the list. */
            errorRates?: number[] | {
                from: number;
                step: number;
                to: number;
            };
            /** @description Gives each point a `postselection` curve */
            gaps?: boolean;
            /** @description For `matching-ratio` */
            geometries?: components["schemas"]["GeometrySpec"][];
            /** @enum {string} */
            kind: "logical-failure" | "matching-ratio";
            /**
             * Format: int64
             * @description A point stops at the shot that brings its failures to this
             */
            maxFailures?: number;
            /**
             * Format: double
             * @description Of noise with rounds; the error rate by default
             */
            measurementErrorRate?: number;
            /**
             * @description `direct` by default, or with `precision` the cheaper one for each point
             * @enum {string}
             */
            method?: "direct" | "splitting" | "recorded";
            models?: components["schemas"]["StoredModel"][];
            name?: string;
            /**
             * @description `dephasing` by default
             * @enum {string}
             */
            noise?: "dephasing" | "phenomenological" | "depolarizing" | "erasure";
            /**
             * Format: double
             * @description A point stops when its 95% interval is within about this share of its rate
             */
            precision?: number;
            rounds?: components["schemas"]["Length"];
            /**
             * Format: int64
             * @description Drawn and stored if left out
             */
            seed?: number | string;
            /**
             * Format: int64
             * @description For each point. It caps the decodes of splitting, and is optional with `precision` or recorded shots. A stored spec always has it
             */
            shots: number;
            tags?: string[];
        };
        SweepSize: {
            /** Format: int32 */
            points: number;
            /** Format: int64 */
            shots: number;
        };
        Window: {
            /** Format: int32 */
            colour: number;
            edges: number[];
            target: components["schemas"]["Box"];
            window: components["schemas"]["Box"];
        };
        WorkerList: {
            /**
             * Format: int32
             * @description The server's; a worker with another takes none of its work
             */
            engineVersion: number;
            /** Format: int64 */
            partitionsRunning: number;
            /** Format: int64 */
            partitionsWaiting: number;
            workers: components["schemas"]["LiveWorker"][];
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listBaselines: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BaselineList"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBaseline: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Baseline"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    pinBaseline: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Pin"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Baseline"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    unpinBaseline: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBaselineCounts: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunCounts"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    decode: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DecodeRequest"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DecodeResponse"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    decodeBatch: {
        parameters: {
            query?: {
                batch?: components["schemas"]["BatchQuery"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["JsonBatch"];
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BatchResult"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listDecoders: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DecoderList"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listExperiments: {
        parameters: {
            query?: {
                kind?: "logical-failure" | "matching-ratio" | null;
                /** @description Part of the name, in any letter case */
                name?: string;
                owner?: string;
                /** @description From 0 */
                page?: number;
                size?: number;
                status?: "queued" | "running" | "completed" | "failed" | "cancelled" | null;
                tag?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExperimentPage"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    submitExperiment: {
        parameters: {
            query?: never;
            header?: {
                "Idempotency-Key"?: string | null;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExperimentSpec"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBuffer: {
        parameters: {
            query: {
                distance?: number | null;
                errorRate: number;
                ratio?: number;
                tolerance?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BufferChoice"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBufferCurves: {
        parameters: {
            query?: {
                distance?: number | null;
                ratio?: number;
                tolerances?: number[];
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BufferCurves"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    cancelExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getComparison: {
        parameters: {
            query?: {
                /** @description Let the experiment pass although it lacks some of the baseline's points */
                allowSubset?: boolean;
                baseline?: string | null;
                baselineExperiment?: number | null;
                effect?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ComparisonReport"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getComparisonAsMarkdown: {
        parameters: {
            query?: {
                /** @description Let the experiment pass although it lacks some of the baseline's points */
                allowSubset?: boolean;
                baseline?: string | null;
                baselineExperiment?: number | null;
                effect?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/markdown;charset=UTF-8": string;
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getComparisonAsJUnit: {
        parameters: {
            query?: {
                /** @description Let the experiment pass although it lacks some of the baseline's points */
                allowSubset?: boolean;
                baseline?: string | null;
                baselineExperiment?: number | null;
                effect?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/xml;charset=UTF-8": string;
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    compareDecoders: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DecoderSummaryList"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    extendExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Extension"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getFits: {
        parameters: {
            query?: {
                maxA?: number | null;
                maxB?: number | null;
                maxDistance?: number | null;
                maxErrorRate?: number | null;
                minA?: number | null;
                minB?: number | null;
                minDistance?: number | null;
                minErrorRate?: number | null;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FitList"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    refit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FitWindow"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FitList"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    growExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExperimentSpec"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getPoints: {
        parameters: {
            query?: {
                groups?: boolean;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PointList"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    replayLightestFailure: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
                index: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReplayedShot"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    replayShot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
                index: number;
                shot: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReplayedShot"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getResultsCsv: {
        parameters: {
            query?: {
                /** @description Other experiments, whose shots are added where their seeds differ */
                pool?: number[];
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resumeExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    importExperiment: {
        parameters: {
            query?: {
                /** @description By default `d`, `distance` or another common name */
                distanceKey?: string | null;
                /** @description By default `p`, `noise` or another common name; `none` if there is none */
                errorRateKey?: string | null;
                /** @description Keep tasks that differ only in their `strong_id`, as separate series */
                keepRepeats?: boolean;
                name?: string;
                /** @description By default `r`, `rounds` or another common name */
                roundsKey?: string | null;
                /** @description Metadata keys that always split a decoder's series */
                seriesKeys?: string[];
                /** @description Leave out the tasks that lack a distance or an error rate */
                skipIncomplete?: boolean;
                tags?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "text/csv": string;
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    previewExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExperimentSpec"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SweepSize"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getCaller: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Caller"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listModels: {
        parameters: {
            query?: {
                page?: number;
                size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelPage"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    uploadModel: {
        parameters: {
            query?: {
                /** @description Of the circuit from which the caller derived this model */
                circuitSha256?: string | null;
                /** @description Has no effect: every model is accepted, and each decoder says what it leaves out */
                dropHyperedges?: boolean;
                /** @description Whether that circuit has noise channels with exclusive branches, and whether this model keeps them as `error[exclusive:N]` */
                exclusiveChannels?: "none" | "kept" | "lost" | null;
                /** @description The file's name. One such as `d=5,p=0.001,r=15.stim` gives the answer its `labels`. */
                name?: string | null;
                /** @description Of the Stim that derived it */
                stimVersion?: string | null;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CheckMatrix"];
                "text/plain": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelSummary"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelSummary"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    decodeModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelDecodeRequest"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelDecoding"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getModelEdges: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelEdges"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getModelSource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listPresets: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PresetList"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getPresetSpec: {
        parameters: {
            query?: {
                size?: "quick" | "full";
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoredSpec"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listRecordings: {
        parameters: {
            query?: {
                page?: number;
                size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecordingPage"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    uploadRecording: {
        parameters: {
            query: {
                /** @description 01, b8, r8, hits, dets or ptb64; by default what `name` ends in */
                format?: string | null;
                holds: "detection-events" | "observables";
                /** @description The id of a model, which says how many bits a shot has */
                model: string;
                /** @description The file's name */
                name?: string | null;
                /** @description How many shots it has, if known, so that too many are refused before they are read */
                shots?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Recording"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteUnusedRecordings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Deletion"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRecording: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Recording"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteRecording: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    readFolder: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RecordedFolder"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FolderEntry"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listWorkers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkerList"];
                };
            };
            /** @description An RFC 9457 problem detail. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}

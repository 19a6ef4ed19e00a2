package dev.quilt.service.experiments.recorded;

import dev.quilt.engine.stim.ShotFormat;
import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.web.access.Caller;
import dev.quilt.service.web.access.StoresNothing;
import dev.quilt.service.web.problem.Labels;
import dev.quilt.service.web.problem.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/recordings")
@Tag(name = "Recordings")
class RecordingController {
    private static final int MAX_PAGE_SIZE = 1000;
    private static final int MAX_NAME_LENGTH = 1000;

    private final Recordings recordings;
    private final Models models;

    RecordingController(Recordings recordings, Models models) {
        this.recordings = recordings;
        this.models = models;
    }

    @Operation(
            summary = "Upload a file of detection events, of observable flips, or of a decoder's predictions",
            description = "Answers 201, or 200 if the same shots were uploaded before.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = "application/octet-stream",
                                            schema = @Schema(type = "string", format = "binary"))))
    @PostMapping
    ResponseEntity<Recording> uploadRecording(
            HttpServletRequest request,
            @Parameter(description = "The id of a model, which says how many bits a shot has") @RequestParam
                    String model,
            @RequestParam Holds holds,
            @Parameter(description = "01, b8, r8, hits, dets or ptb64; by default what `name` ends in")
                    @RequestParam(required = false)
                    @Nullable
                    String format,
            @Parameter(description = "The file's name") @RequestParam(required = false) @Nullable String name,
            @Parameter(
                            description =
                                    "How many shots it has, if known, so that too many are refused before they are read")
                    @RequestParam(defaultValue = "0")
                    long shots,
            @AuthenticationPrincipal Caller caller)
            throws IOException {
        if (name != null) {
            Labels.check("name", name, MAX_NAME_LENGTH);
        }
        String formatName = format != null ? format : StringUtils.substringAfterLast(Objects.toString(name, ""), '.');
        Recordings.Upload upload = recordings.upload(
                request.getInputStream(),
                request.getContentLengthLong(),
                shots,
                Refusal.at("format", () -> ShotFormat.named(formatName)),
                holds,
                Refusal.at("model", () -> models.noiseModel(model).errors()),
                name,
                caller);
        return ResponseEntity.status(upload.isNew() ? HttpStatus.CREATED : HttpStatus.OK)
                .location(URI.create("/api/v1/recordings/" + upload.recording().id()))
                .body(upload.recording());
    }

    @Operation(summary = "Which of a folder's files to upload as what, and the folder's labels")
    @PostMapping("/folder")
    @StoresNothing
    RecordedFolder.FolderEntry readFolder(@RequestBody RecordedFolder folder) {
        return Refusal.at(Labels.check("name", folder.name(), MAX_NAME_LENGTH), folder::entry);
    }

    @Operation(summary = "A page of the recordings, newest first, and the limits on their size")
    @GetMapping
    RecordingPage listRecordings(
            @RequestParam(defaultValue = "0") int page, @RequestParam(defaultValue = "100") int size) {
        return recordings.page(
                Refusal.requireWithin("page", page, 0, Integer.MAX_VALUE),
                Refusal.requireWithin("size", size, 1, MAX_PAGE_SIZE));
    }

    @Operation(summary = "A recording's sizes")
    @GetMapping("/{id}")
    Recording getRecording(@PathVariable String id) {
        return recordings.get(id);
    }

    @Operation(
            summary = "Delete a recording",
            description =
                    "One that others uploaded too stays for them. Otherwise the answer is 409 while an experiment uses it.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteRecording(@PathVariable String id, @AuthenticationPrincipal Caller caller) {
        recordings.delete(id, caller);
    }

    @Operation(summary = "Delete all of the caller's recordings that no experiment uses")
    @DeleteMapping
    Recordings.Deletion deleteUnusedRecordings(@AuthenticationPrincipal Caller caller) {
        return recordings.deleteUnused(caller);
    }
}

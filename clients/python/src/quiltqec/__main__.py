"""The `quilt` command, which runs the jar on the wheel's own Java runtime."""

import contextlib
import hashlib
import os
import sys
from pathlib import Path

from quiltqec import _installation

# Optimising start-up code takes a core from the sweep. At 100 times the usual thresholds, only the engine qualifies.
_OPTIMISE_LATE = [
    "-XX:Tier4InvocationThreshold=500000",
    "-XX:Tier4CompileThreshold=1500000",
    "-XX:Tier4BackEdgeThreshold=4000000",
]


def _class_archive(jar: Path) -> list[str]:
    """See ClassArchive.java. A fresh install in CI never earns one back, and a user's options may not suit one."""
    if any(map(os.environ.get, ("CI", "QUILT_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"))):
        return []
    with contextlib.suppress(OSError, RuntimeError):
        folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "quilt").absolute()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        archive = folder / f"classes-{hashlib.sha256(bytes(jar)).hexdigest()[:16]}.jsa"
        # The JVM reads a colon as a separator, and a per cent sign as a placeholder.
        if os.access(folder, os.W_OK) and not set(str(archive)) & set(":%"):
            use = f"SharedArchiveFile={archive}" if archive.exists() else f"DumpLoadedClassList={archive}.%p"
            return [f"-Dquilt.class-archive={archive}", f"-XX:{use}", "-Xlog:cds*=off"]
    return []


def _options_for(command: str, jar: Path) -> list[str]:
    """The same as the checkout's launcher gives."""
    if command in ("predict", "count_mistakes"):
        return _installation.serial_collector()
    if command in ("fit", "compare"):
        return [*_installation.serial_collector(), "-XX:TieredStopAtLevel=1"]
    if command in ("serve", "worker"):
        return ["-XX:+ExitOnOutOfMemoryError"]
    if command == "run":
        return [*_OPTIMISE_LATE, *_class_archive(jar)]
    return _OPTIMISE_LATE if command == "token" else []


def main() -> None:
    try:
        jar = _installation.jar()
        java = _installation.java_home() / "bin" / "java"
    except _installation.EngineMissingError as missing:
        print(f"quilt: {missing}", file=sys.stderr)
        sys.exit(2)
    # Stim converts circuits, and this Python has it.
    os.environ.setdefault("QUILT_PYTHON", sys.executable)
    arguments = sys.argv[1:]
    options = [*_options_for(arguments[0] if arguments else "", jar), *_installation.java_options()]
    os.execv(java, [str(java), *options, "-jar", str(jar), *arguments])


if __name__ == "__main__":
    main()

#!/usr/bin/env bash
# Runs every check and test, or the parts named: java, dashboard, python, shell.
set -uo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
cd "$root" || exit
. scripts/build.sh
. scripts/python.sh

skipped=()
failed=()

# A missing outside tool is worth a note on a user's machine. In CI it would hide tests, so there it fails.
missing() {
  if [ "${CI:-}" = true ]; then
    echo "quilt: $1" >&2
    return 1
  fi
  skipped+=("$1")
}

# The compiler, and tests that wait for a server, leave a core idle. `start NAME COMMAND...` gives it other work.
start() {
  mkdir -p build/test
  # The job gets a process group of its own, so that it can be slowed and stopped as a whole.
  set -m
  "${@:2}" >"build/test/$1.log" 2>&1 </dev/null &
  set +m
  printf -v "job_$1" %s $!
  # At a much lower priority, a busy machine could starve a test past its timeout.
  renice -n 5 -g $! >/dev/null
}

# Waits for a job that was started, prints its output, and returns its status.
finish() {
  local job=job_$1 status=0
  wait "${!job}" || status=$?
  cat "build/test/$1.log"
  return $status
}

stop_jobs() {
  local job
  for job in $(jobs -pr); do kill -- "-$job"; done
}
trap stop_jobs EXIT

test_java() {
  # Classes from a build without the checks would not be compiled, and so not checked, again.
  rm -rf ./*/target/{classes,test-classes}
  maven -Pchecks,bench -Dengine.skipTests verify && unpack_jar || return
  echo "The engine's tests run beside the other parts. Their report comes last."
  start engine mvn --batch-mode --no-transfer-progress --projects decoder-engine surefire:test
}

test_dashboard() {
  build_if_stale
  [ -d frontend/node_modules ] || npm --prefix frontend ci --include=dev --no-audit --no-fund || return
  npm --prefix frontend run check || return
  if [ -n "${QUILT_CHROMIUM:-}" ] || command -v chromium chromium-browser google-chrome >/dev/null; then
    npm --prefix frontend test
  else
    missing "the browser tests need Chromium on the PATH, or in QUILT_CHROMIUM"
  fi
}

lint_python() {
  prepare_python &&
    "$QUILT_PYTHON" -m ruff format --check --quiet --config benchmarks/pyproject.toml docs examples scripts &&
    "$QUILT_PYTHON" -m ruff check --quiet --config benchmarks/pyproject.toml docs examples scripts &&
    "$QUILT_PYTHON" -m mypy --config-file benchmarks/pyproject.toml docs/plots examples scripts &&
    benchmarks/check
}

test_python() {
  if ! has_python; then
    missing "the Python tests need Python 3.10 or later, with venv"
    return
  fi
  build_if_stale
  finish python_lint && prepare_python && clients/python/check
}

test_shell() {
  if command -v shellcheck >/dev/null; then
    shellcheck --external-sources quilt .ci/run scripts/*.sh benchmarks/{run,check} clients/python/{check,src/quiltqec/java.sh} \
      examples/*.sbatch
  else
    missing "the shell scripts' lint needs ShellCheck"
  fi
}

[ $# -gt 0 ] || set -- java dashboard python shell
for part in "$@"; do
  declare -F "test_$part" >/dev/null || die "there is no part '$part'. The parts are java, dashboard, python and shell."
done
require_toolchain

run() {
  echo "== $1"
  local started=$SECONDS
  "${@:2}" || failed+=("$1")
  echo "== $1 took $((SECONDS - started)) s"
}

if [[ " $* " = *" python "* ]] && has_python; then start python_lint lint_python; fi
for part in "$@"; do
  run "$part" "test_$part"
done
[ -z "${job_engine:-}" ] || run engine finish engine

for reason in ${skipped[@]+"${skipped[@]}"}; do
  echo "Skipped: $reason."
done
[ ${#failed[@]} -eq 0 ] || die "failed: ${failed[*]}" 1
echo "All that ran has passed."

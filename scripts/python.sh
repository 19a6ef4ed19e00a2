# shellcheck shell=bash
# The Python environment of the tests and benchmarks. The caller sets $root.

has_python() {
  [ -n "${QUILT_PYTHON:-}" ] || python3 -c 'import sys, ensurepip; sys.exit(sys.version_info < (3, 10))' 2>/dev/null
}

# Sets QUILT_PYTHON to an interpreter that has the peers and the linters, unless the user has set it.
prepare_python() {
  [ -z "${QUILT_PYTHON:-}" ] || return 0
  local venv=${root:?}/.venv
  if changed_since "$venv/installed" scripts/requirements.txt clients/python/pyproject.toml; then
    echo "quilt: installing Python packages into $venv" >&2
    python3 -m venv "$venv" &&
      (cd "$root" && "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement scripts/requirements.txt) &&
      touch "$venv/installed" || return 1
  fi
  export QUILT_PYTHON=$venv/bin/python
}

# fusion-blossom has wheels for some platforms only, and the benchmarks do without it elsewhere.
add_fusion_blossom() {
  [ "$QUILT_PYTHON" = "$root/.venv/bin/python" ] || return 0
  "$QUILT_PYTHON" -m pip install --quiet --disable-pip-version-check --only-binary :all: fusion-blossom >&2 ||
    echo "quilt: fusion-blossom does not install here, so its column stays empty." >&2
}

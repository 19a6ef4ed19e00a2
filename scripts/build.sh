# shellcheck shell=bash
# Functions that the launcher, the tests and the benchmarks share. The caller sets $root.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
jar=${root:?}/service/target/quilt.jar
# The jar, unpacked: it starts faster that way.
app=$root/service/target/app

die() {
  echo "quilt: $1" >&2
  exit "${2:-2}"
}

require() {
  command -v "$1" >/dev/null || die "$2 is needed, but '$1' was not found."
}

has_recent_node() {
  node -e 'const [a, b] = process.versions.node.split("."); process.exit(a > 20 || (a == 20 && b >= 19) ? 0 : 1)'
}

require_toolchain() {
  require "${java}c" "JDK 17 or later"
  require mvn "Maven"
  require node "Node.js 20.19 or later"
  require npm "npm"
  local version
  version=$("${java}c" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] || die "JDK 17 or later is needed, but javac is version ${version:-unknown}."
  has_recent_node || die "Node.js 20.19 or later is needed, but node is $(node --version)."
}

# changed_since STAMP PATH...: a deleted file shows as a change to its folder.
changed_since() {
  [ ! -e "$1" ] || [ -n "$(cd "$root" && find "${@:2}" -newer "$1" -print -quit 2>/dev/null)" ]
}

dashboard_sources=(frontend/src frontend/index.html frontend/package-lock.json frontend/vite.config.ts)

is_stale() {
  changed_since "$app/built" pom.xml db {decoder-engine,service}/{pom.xml,src/main} "${dashboard_sources[@]}"
}

maven() {
  # Maven would keep a migration or an asset that is no longer in the sources.
  rm -rf "$root"/service/target/classes/{db,static}
  # The stamp bears the time before the build, so that a file edited meanwhile counts as changed.
  mkdir -p "$root/service/target" && touch "$root/service/target/build.started"
  local dashboard=-Ddashboard.skip=true
  if changed_since "$root/frontend/dist/index.html" "${dashboard_sources[@]}"; then
    dashboard=-Ddashboard.skip=false
  fi
  (cd "$root" && mvn --batch-mode --no-transfer-progress "$dashboard" "$@")
}

unpack_jar() {
  rm -rf "$app"
  "$java" -XX:TieredStopAtLevel=1 -Djarmode=tools -jar "$jar" extract --destination "$app" >&2
  mv "$root/service/target/build.started" "$app/built"
}

build_if_stale() {
  is_stale || return 0
  require_toolchain
  mkdir -p "$root/service/target"
  local log=$root/service/target/build.log
  {
    # Several workers may be started from one checkout at once.
    if command -v flock >/dev/null; then flock 9; fi
    if is_stale; then
      echo "quilt: building. The first time takes a few minutes." >&2
      if ! maven -Dmaven.test.skip=true package >"$log" 2>&1 </dev/null; then
        tail -n 40 "$log" >&2
        die "the build failed. Its log is $log" 1
      fi
      unpack_jar
    fi
  } 9>"$root/service/target/build.lock"
}

#!/bin/sh
# Starts Java with the options that suit one of Quilt's commands. ./quilt, the Python package and the image all use it.
#
#   java.sh JAVA JAR ARCHIVE [COMMAND ARGUMENT...]  runs a command. ARCHIVE is a place for a class archive, or is empty.
#   java.sh JAVA                                    prints the options for a Java inside Python, if it starts with them.
set -euf
java=$1
if [ $# -eq 1 ]; then
  command=embedded
  # Only the java program reads this, and Python loads Java as a library.
  unset JDK_JAVA_OPTIONS
else
  jar=$2 archive=$3 command=${4:-}
  shift 3
fi
users_options=${QUILT_JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}
options=--enable-native-access=ALL-UNNAMED

# These allocate little or end soon, so the default collector's barriers and threads only cost time.
case $command in predict | count_mistakes | fit | compare | embedded)
  # Java refuses a second collector, and a file of options may name one too.
  case $users_options in
    *GC* | *AggressiveHeap* | *@* | *-XX:Flags=* | *VMOptionsFile*) ;;
    *) options="$options -XX:+UseSerialGC" ;;
  esac
  ;;
esac

case $command in
  # These end before the optimising compiler has paid for itself.
  fit | compare) options="$options -XX:TieredStopAtLevel=1" ;;
  # These have a supervisor, which should start them again.
  serve | worker) options="$options -XX:+ExitOnOutOfMemoryError" ;;
  # Optimising start-up code takes a core from the sweep. At 100 times the usual thresholds, only the engine qualifies.
  run | attach | list | cancel | delete | import | token)
    options="$options -XX:Tier4InvocationThreshold=500000 -XX:Tier4CompileThreshold=1500000"
    options="$options -XX:Tier4BackEdgeThreshold=4000000"
    ;;
  # -Xrs leaves Ctrl-C and the other signals to Python.
  embedded) options="$options -Xrs -XX:-UsePerfData" ;;
esac

# Login nodes limit the address space, and Java would reserve all of it: half for the heap, 1 GB for classes, and 64 MB
# for each thread's malloc.
# shellcheck disable=SC3045 # dash, bash and BusyBox all have -v.
kilobytes=$(ulimit -v)
if [ "$kilobytes" != unlimited ]; then
  options="$options -XX:ErgoHeapSizeLimit=$((kilobytes / 3))k"
  options="$options -XX:CompressedClassSpaceSize=128m -XX:ReservedCodeCacheSize=128m"
  export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
fi

# shellcheck disable=SC2086 # The options are split into words on purpose.
if [ "$command" = embedded ]; then
  "$java" $options ${QUILT_JAVA_OPTS:-} -XX:ErrorFile=/dev/null -XX:-CreateCoredumpOnCrash -version >&2
  echo "$options ${QUILT_JAVA_OPTS:-}"
  exit
fi

# In the C locale, which also stands in for one that is not installed, Java can only open files with ASCII names.
case $(command -p locale charmap 2>&1) in *ANSI_X3.4* | *LC_ALL*) export LC_ALL=C.UTF-8 ;; esac

set -- -jar "$jar" "$@"
# See ClassArchive.java. A fresh installation in CI never earns an archive back, and a user's options may not suit one.
# Only run makes one, because that takes a process which outlives the command.
if { [ "$command" = run ] || { [ "$command" = attach ] && [ -f "$archive" ]; }; } &&
  [ -z "${CI:-}$users_options" ] && [ -w "${archive%/*}" ]; then
  use=SharedArchiveFile=$archive
  [ -f "$archive" ] || use=DumpLoadedClassList=$archive.%p
  # Java reads a colon as a separator, and a per cent sign as a placeholder.
  case $archive in *[:%]*) ;; *) set -- "-Dquilt.class-archive=$archive" "-XX:$use" '-Xlog:cds*=off' "$@" ;; esac
fi
# shellcheck disable=SC2086
exec "$java" $options ${QUILT_JAVA_OPTS:-} "$@"

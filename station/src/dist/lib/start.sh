# How Rowcall's JVM starts. Sourced by bin/rowcall, and by ./rowcall in a checkout. POSIX sh.

# Not 1, which would say that a part failed.
fail() {
    printf 'rowcall: %s\n' "$1" >&2
    exit 3
}

# Sets $java and $java_version, in a locale where Java can read any argument or file name.
find_java() {
    case $(locale charmap 2>/dev/null) in
        '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
    esac
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or newer, or unset it."
    else
        java=$(command -v java) || fail "Java was not found. Install Java 17 or newer, or set JAVA_HOME."
    fi
    java_version=$(plain_java -version 2>&1) || fail "$java does not start: $java_version"
    major=${java_version#*version \"}
    major=${major%%[!0-9]*}
    [ "${major:-0}" -ge 17 ] || fail "Java 17 or newer is needed, but $java is ${java_version%%
*}"
}

# Java without the user's options, whose agents and recordings are meant for the real run.
plain_java() (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    exec "$java" "$@"
)

# make_class_data LIB FOLDER: records the classes that one simulated part loads, as FOLDER/classes.jsa.
make_class_data() (
    mkdir "$2/work" && cd "$2/work" || exit
    trap 'rm -rf "$2"; exit' INT TERM HUP
    # shellcheck disable=SC2086
    plain_java $options -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit=new.jsa \
        -cp "$1/*" rowcall.station.Main run M52745SP
    # A run that stopped early, with status 2 or 3, has not loaded the classes that matter.
    [ $? -le 1 ] &&
        plain_java -Xshare:on -XX:+VerifySharedSpaces -XX:SharedArchiveFile=new.jsa -cp "$1/*" -version &&
        wc -c <new.jsa >../size && mv new.jsa ../classes.jsa
    cd .. && rm -rf work
) </dev/null >/dev/null 2>&1

# has_class_data FOLDER. The size is checked because JDK 17 crashes on an archive that was cut short.
has_class_data() {
    [ -f "$1/classes.jsa" ] && [ "$(wc -c <"$1/classes.jsa")" = "$(cat "$1/size")" ]
} 2>/dev/null

# claim_class_data CACHE FOLDER: succeeds for the one process that should make the archive.
claim_class_data() {
    # A folder that is still without its archive after an hour was left by a failed attempt.
    find "$2" -prune -mmin +60 -exec rm -rf {} +
    find "$1" -name 'classes-*' -prune -mtime +30 -exec rm -rf {} +
    (umask 077 && mkdir -p "$1" && mkdir "$2")
} 2>/dev/null

# start LIB PLUGINS CACHE WHEN ARGUMENT...: becomes Rowcall. A missing archive is made "first" or "meanwhile".
start() {
    lib=$1 plugins=$2 cache=$3 when=$4
    shift 4
    # The JVM's own log would go to standard output, and complain there of an archive that it cannot use.
    options='-Xlog:disable -XX:-UsePerfData --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow
        -Djava.awt.headless=true -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8'

    # An archive suits one JVM and one set of jars in one place.
    key=$({ printf '%s\n' "$java_version" && TZ=UTC LC_ALL=C ls -lLin "$java" "$lib"/*.jar; } | cksum)
    folder=$cache/classes-${key%% *}
    if ! has_class_data "$folder" && claim_class_data "$cache" "$folder"; then
        case $when in
            first) make_class_data "$lib" "$folder" ;;
            meanwhile) (make_class_data "$lib" "$folder" &) </dev/null >/dev/null 2>&1 ;;
        esac
    fi

    set -f
    set -- -cp "$lib/*:$plugins/*" rowcall.station.Main "$@"
    if has_class_data "$folder"; then
        set -- -XX:SharedArchiveFile="$folder/classes.jsa" "$@"
    fi
    case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
        *-XX:+Use*GC\ *) ;; # The JVM refuses a second choice of collector.
        *) options="$options -XX:+UseSerialGC" ;;
    esac
    # A command for one part is over before the optimizing compiler has paid for itself.
    case " $* " in
        *' --parts'* | *' --sample'* | *' --ltpd'* | *' --lot'* | *' sweep '* | *' serve '* | *' sim '*) ;;
        *) options="$options -XX:TieredStopAtLevel=1" ;;
    esac
    # A JVM that refuses its options exits with 1. Agents are not tried, since one may wait for a debugger.
    # shellcheck disable=SC2086
    case ${JAVA_OPTS:-} in
        '' | *-agent* | *-javaagent*) ;;
        *) refusal=$(plain_java $JAVA_OPTS -version 2>&1) || fail "Java refuses JAVA_OPTS=$JAVA_OPTS: $refusal" ;;
    esac
    # shellcheck disable=SC2086
    exec "$java" $options ${JAVA_OPTS:-} "$@"
}

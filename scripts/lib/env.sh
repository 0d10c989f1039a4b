# Sourced by the scripts: finds uv and Python 3.14, and builds environments from the lock files.
# shellcheck shell=bash

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/sk6812
cd "$ROOT" || exit
# Containers often set this, and Home Assistant then compiles itself anew at every start.
unset PYTHONDONTWRITEBYTECODE

say() { printf '==> %s\n' "$*" >&2; }

find_uv() {
    UV=$(command -v uv || echo "$CACHE/uv/bin/uv")
    [ -x "$UV" ] && return
    say "Fetching uv"
    local pip=(python3 -m pip) work
    work=$(mktemp -d)
    if ! "${pip[@]}" --version >/dev/null 2>&1; then
        # Debian's and Ubuntu's own Pythons come without pip, but its package unpacks without root.
        (cd "$work" && apt-get download -qq python3-pip && dpkg-deb -x ./*.deb .)
        pip=(env "PYTHONPATH=$work/usr/lib/python3/dist-packages" "${pip[@]}")
    fi
    "${pip[@]}" install --quiet --upgrade --target "$CACHE/uv" uv 2>"$work/log" || {
        cat "$work/log" >&2
        return 1
    }
    rm -rf "$work"
}

find_python() {
    local wanted='>=3.14.2,<3.15'
    PYTHON=$CACHE/python3.14/usr/bin/python3.14
    [ -x "$PYTHON" ] && return
    PYTHON=$("$UV" python find --system --no-project "$wanted" 2>/dev/null) && return
    say "Fetching Python 3.14"
    if UV_HTTP_RETRIES=0 "$UV" python install --quiet --no-bin "$wanted" 2>/dev/null; then
        PYTHON=$("$UV" python find --system --no-project "$wanted")
    else
        say "uv's downloads cannot be reached: taking Debian's packages instead"
        PYTHON=$("$ROOT/scripts/lib/python314")
    fi
}

# environment DIR NAME [uv options]: make DIR hold requirements/NAME.lock, unless it does already.
environment() {
    local dir=$1 lock=$ROOT/requirements/$2.lock
    shift 2
    cmp -s "$lock" "$dir/installed.lock" && [ -x "$dir/bin/python" ] && return
    find_uv
    find_python
    say "Installing ${lock#"$ROOT"/} into ${dir#"$ROOT"/} (first run only, about a minute)"
    [ -x "$dir/bin/python" ] || "$UV" venv --quiet --clear --python "$PYTHON" "$dir"
    "$UV" pip sync --python "$dir" "$@" "$lock" 2> >(grep --line-buffered -v '^ [+-] ' >&2)
    cp "$lock" "$dir/installed.lock"
}

# together FUNCTION...: run them side by side, and fail once all have ended if any failed.
together() {
    local job jobs=() status=0
    for job; do
        # Background jobs ignore Ctrl-C unless told otherwise.
        (
            trap - INT
            "$job"
        ) &
        jobs+=($!)
    done
    for job in "${jobs[@]}"; do wait "$job" || status=$?; done
    return "$status"
}

# Set ISOLATE to the words that run a command with loopback as its only network, or fail.
find_isolation() {
    ISOLATE=(unshare --net)
    [ "$(id -u)" = 0 ] || ISOLATE+=(--map-root-user)
    ISOLATE+=(python3 "$ROOT/scripts/lib/loopback.py")
    "${ISOLATE[@]}" true 2>/dev/null
}

# isolated COMMAND...: run with loopback as the only network, since Home Assistant and nodes multicast.
isolated() {
    if ! find_isolation; then
        say "This needs a network namespace, and 'unshare --net' was refused. See docs/development.md."
        return 1
    fi
    "${ISOLATE[@]}" "$@"
}

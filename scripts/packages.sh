# shellcheck shell=bash disable=SC2034
# What scripts/setup and scripts/check-toolchains know of Debian's packages.

# Newest first. configure.ac has the same limits.
llvm_versions=(22 21 20 19 18 17 16 15 14)
jdk_versions=(25 21 17)

has_apt() { command -v dpkg-query >/dev/null; }

# The major version of a javac, or 0.
jdk_version() { { "$1" -version 2>&1 || true; } | awk '$1 == "javac" && !found { found = int($2) } END { print found + 0 }'; }

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "${0##*/}: there is no sudo; as root, run: $*" >&2
        return 1
    fi
}

# Without the right to update them, the lists that are there will have to do.
update_package_lists() {
    [[ -n ${lists_updated-} ]] || as_root apt-get update -qq || true
    lists_updated=yes
}

# The version that a package such as llvm-dev stands for, or 0.
default_version() {
    { LC_ALL=C apt-cache depends "$1" 2>/dev/null || true; } |
        awk -F- '/Depends: (llvm|openjdk)-[0-9]+-/ { version = $2 } END { print version + 0 }'
}

# first_offered FORMAT VERSION...: prints the first version for which there is a package of that name.
first_offered() {
    local format=$1 version
    for version in "${@:2}"; do
        if [[ $(LC_ALL=C apt-cache policy "${format/\%s/$version}") == *Candidate:\ [0-9]* ]]; then
            echo "$version"
            return
        fi
    done
    return 1
}

install_packages() {
    local package missing=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "${0##*/}: installing ${missing[*]}" >&2
    update_package_lists
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

#!/usr/bin/env bash
# usage: use.sh PREFIX
# Uses an installed pjsim as its users do, from an empty folder and with nothing of the source tree.
set -euo pipefail
prefix=$(realpath "$1")
examples=$prefix/share/doc/pjsim/examples
PATH=$prefix/bin:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# expect TEXT COMMAND...: the command succeeds and prints the text.
expect() {
    local text=$1 printed
    shift
    if ! printed=$("$@" 2>&1) || [[ $printed != *"$text"* ]]; then
        printf 'wanted "%s" from: %s\n%s\n' "$text" "$*" "$printed" >&2
        exit 1
    fi
    echo "ok: $*"
}

cat >Chain.java <<'END'
public class Chain {
    Chain next;
    static Chain first;

    public static void main(String[] arguments) {
        for (int i = 0; i < 1000; i++) {
            Chain link = new Chain();
            link.next = first;
            first = link;
        }
        int length = 0;
        for (Chain link = first; link != null; link = link.next) {
            length++;
        }
        System.out.println("length " + length);
    }
}
END
printf '#include <stdio.h>\nint main(void) { printf("%%d\\n", 6 * 7); }\n' >answer.c

expect 'Cycles per assignment' pjsim compare Chain.java
expect 42 pjsim run --quiet answer.c
expect '0 missed' pjsim run Chain.java --check --firmware "$examples/firmware/handlers.c"
expect 'length 1000' pjsim run Chain.java --report chain.html
expect 'link.next = first' cat chain.html
expect 'link.next = first' pjsim debug Chain.java --ex 'break Chain.java:8; continue; quit'
expect '.TH' zcat --force "$prefix"/share/man/man1/pjsim.1*
expect '_pjsim pjsim' bash -c "source '$prefix/share/bash-completion/completions/pjsim' && complete -p pjsim"

if [[ -e $prefix/share/pjsim/gcunit/units.so ]]; then
    sed 's/module gcunit_split/module my_unit/' "$prefix/share/pjsim/gcunit/rtl/gcunit_split.v" >my_unit.v
    expect '4 rounds' pjsim run scopes --barrier split --gcunit lockstep:my_unit.v -- 4 1
fi

#!/bin/sh
# usage: bare_system.sh DEFAULT_LLVM DEFAULT_JDK 'OTHER|PACKAGES' COMMAND...
# Runs the command as on a Debian that offers these packages and has none installed. Its apt-get only prints its words.
set -eu
mkdir -p stand-ins
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"stand-ins/$1"
    chmod +x "stand-ins/$1"
}
stand_in apt-get "echo \"\$@\""
stand_in sudo "exec \"\$@\""
stand_in dpkg-query false
stand_in apt-cache "case \$2 in
llvm-dev) echo ' Depends: llvm-$1-dev' ;;
default-jdk-headless) echo ' Depends: openjdk-$2-jdk-headless' ;;
$3) echo ' Candidate: 1' ;;
esac"
shift 3
PATH=$PWD/stand-ins:$PATH LLVM_CONFIG=absent JAVAC=absent exec "$@"

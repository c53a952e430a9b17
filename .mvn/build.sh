# Shared by the launchers, which source it from the project's root.

# maven ARGUMENT...: runs Maven, and shows its output only if it fails.
maven() {
  local log
  if ! log=$(mvn -B -q "$@" 2>&1); then
    echo "$log" >&2
    exit 1
  fi
}

# stale FILE SOURCE...: whether the file is missing, or older than the library or another source.
stale() {
  [[ ! -s $1 || -n $(find pom.xml src/main "${@:2}" -newer "$1" -print -quit) ]]
}

# build SCOPE: compiles the library, and sets $classpath to it and its dependencies of that scope.
build() {
  local list="target/classpath-$1.txt"
  if stale "$list"; then
    echo "Building treestreams..." >&2
    maven compile dependency:build-classpath -DincludeScope="$1" -Dmdep.outputFile="$list"
    touch "$list"
  fi
  classpath="$PWD/target/classes:$(cat "$list")"
}

jdk=${JAVA_HOME:+$JAVA_HOME/bin/}

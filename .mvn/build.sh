# Shared by the launchers, which source it from the project's root.

# build SCOPE: compiles the library, and sets $classpath to it and its dependencies of that scope.
build() {
  local list="target/classpath-$1.txt" log
  if [[ ! -s $list || -n $(find pom.xml src/main -newer "$list" -print -quit) ]]; then
    echo "Building treestreams..." >&2
    if ! log=$(mvn -B -q compile dependency:build-classpath \
      -DincludeScope="$1" -Dmdep.outputFile="$list" 2>&1); then
      echo "$log" >&2
      exit 1
    fi
    touch "$list"
  fi
  classpath="$PWD/target/classes:$(cat "$list")"
}

jdk=${JAVA_HOME:+$JAVA_HOME/bin/}

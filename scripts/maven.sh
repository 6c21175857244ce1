# Shared by the scripts beside it: finds Java and runs Maven.

fail() {
  echo "$(basename "$0"): $1" >&2
  exit 1
}

java="${JAVA_HOME:+$JAVA_HOME/bin/}java"
command -v "$java" >/dev/null || fail "Java is missing; install a JDK, 17 or later"

# A build is too short for the optimising compiler to pay off. Jansi would print colour codes even in batch mode.
maven() {
  command -v mvn >/dev/null || fail "Maven is missing; install 3.8 or later"
  MAVEN_OPTS="${MAVEN_OPTS:--XX:+UseSerialGC -XX:TieredStopAtLevel=1} -Djansi.noreset=true" mvn --batch-mode --no-transfer-progress "$@"
}

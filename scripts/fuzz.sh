#!/usr/bin/env bash
# Runs Jazzer on the parser for one file extension, starting from the examples. Findings land in target/fuzz.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd -P)
cd "$root"
. scripts/jdk.sh
extension=${1:?usage: ./build fuzz EXTENSION [SECONDS [FOLDER OF MORE SEEDS]]}
seconds=${2:-180}

work=target/fuzz/$extension
mkdir -p "$work/corpus"
./pento --version >&2
mvn --batch-mode --quiet -Dquick test-compile
for jar in jazzer jazzer-api; do
    mvn --batch-mode --quiet --non-recursive dependency:copy "-Dartifact=com.code-intelligence:$jar:0.30.0" -DoutputDirectory=target/fuzz
done
find examples bench "${3:-examples}" -name "*.$extension" -size -20k -exec cp {} "$work/corpus" \;

"$JAVA_HOME/bin/java" -Xmx1g --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -XX:+EnableDynamicAgentLoading \
    -cp "target/fuzz/*:tests/target/quick/test-classes:target/app/lib/*:target/app/modules/*" com.code_intelligence.jazzer.Jazzer \
    --target_class=pentomino.tests.fuzz.LoadFuzzer --target_args="$extension" --instrumentation_includes='pentomino.**' \
    --custom_hook_includes='pentomino.**' --keep_going=10 --reproducer_path="$work" \
    -artifact_prefix="$work/" -max_total_time="$seconds" -max_len=4096 -timeout=20 "$work/corpus"

#!/bin/sh
# Builds the C library from statport-all.jar. Maven's native profile runs it: build.sh JDK TARGET
set -eu
jdk=$1 target=$2 here=$(dirname "$0")
out=$target/native

rm -rf "$out"
mkdir -p "$out/include" "$out/lib"
cp "$target/statport-all.jar" "$out/lib/"
"$jdk/bin/java" -cp "$out/lib/statport-all.jar" org.statport.cabi.Generator \
    "$here/include" "$out/include" "$target/entry-points.c"
# nodelete: a JVM cannot be unloaded, so neither can the code that it calls.
${CC:-cc} -std=c11 -O2 -Wall -Wextra -Werror -shared -fPIC -pthread \
    -I"$here" -I"$out/include" -I"$jdk/include" -I"$jdk/include/linux" \
    "$here/bridge.c" "$here/jvm.c" "$target/entry-points.c" \
    -Wl,-soname,libstatport.so -Wl,-z,nodelete -ldl -o "$out/lib/libstatport.so"

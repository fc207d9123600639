#!/bin/sh
# Builds the C library from statport-all.jar. Maven's native profile runs it: build.sh JDK TARGET VERSION
set -eu
jdk=$1 target=$2 version=$3 here=$(dirname "$0")
out=$target/native

rm -rf "$out"
mkdir -p "$out/include" "$out/lib/pkgconfig" "$out/lib/cmake/Statport"
cp "$target/statport-all.jar" "$out/lib/"
"$jdk/bin/java" -cp "$out/lib/statport-all.jar" org.statport.cabi.Generator \
    "$here/include" "$out/include" "$target/entry-points.c"
# nodelete: a JVM cannot be unloaded, so neither can the code that it calls. exceptions: a callback may throw.
${CC:-cc} -std=c11 -D_GNU_SOURCE -O2 -Wall -Wextra -Werror -shared -fPIC -pthread -fexceptions \
    -I"$here" -I"$out/include" -I"$jdk/include" -I"$jdk/include/linux" \
    "$here"/*.c "$target/entry-points.c" \
    -Wl,-soname,libstatport.so -Wl,-z,nodelete -Wl,-z,now -ldl -lm -o "$out/lib/libstatport.so"

for file in pkgconfig/statport.pc cmake/Statport/StatportConfig.cmake cmake/Statport/StatportConfigVersion.cmake; do
    sed "s/@version@/$version/" "$here/package/${file##*/}" >"$out/lib/$file"
done

#!/bin/sh
# Builds the C library from statport-all.jar. Maven's native profile runs it: build.sh JDK TARGET VERSION
set -eu
jdk=$1 target=$2 version=$3 here=$(dirname "$0")
out=$target/native

rm -rf "$out"
mkdir -p "$out/include" "$out/lib/pkgconfig" "$out/lib/cmake/Statport"
cp "$target/statport-all.jar" "$out/lib/"
"$jdk/bin/java" -XX:DumpLoadedClassList="$target/declared.classlist" -cp "$out/lib/statport-all.jar" \
    org.statport.cabi.Generator "$out/include" "$target/entry-points.c"
# nodelete: a JVM cannot be unloaded, so neither can the code that it calls. exceptions: a callback may throw.
${CC:-cc} -std=c11 -D_GNU_SOURCE -DSTATPORT_LIBRARY -O2 -Wall -Wextra -Werror -shared -fPIC -pthread -fexceptions \
    -I"$here" -I"$out/include" -I"$jdk/include" -I"$jdk/include/linux" \
    "$here"/*.c "$target/entry-points.c" \
    -Wl,-soname,libstatport.so -Wl,-z,nodelete -Wl,-z,now -ldl -lm -o "$out/lib/libstatport.so"

for file in pkgconfig/statport.pc cmake/Statport/StatportConfig.cmake cmake/Statport/StatportConfigVersion.cmake; do
    sed "s/@version@/$version/" "$here/package/${file##*/}" >"$out/lib/$file"
done

# The archive holds what typical calls load, every routine's declaration, and the rest of our classes.
train() {
    JAVA_HOME=$jdk LD_LIBRARY_PATH=$out/lib STATPORT_JAVA_OPTIONS=$1 "$target/training" >"$target/training.log" 2>&1
}
${CC:-cc} -Wall -Wextra -Werror -I"$out/include" "$here/training/calls.c" -L"$out/lib" -lstatport -o "$target/training"
train "'-XX:DumpLoadedClassList=$target/called.classlist'" || { cat "$target/training.log" >&2; exit 1; }
{
    sed -e '/^#/d' -e 's/ id: .*//' "$target/called.classlist" "$target/declared.classlist"
    "$jdk/bin/jar" tf "$out/lib/statport-all.jar" | sed -n '/^org.statport/s/\.class$//p'
} | awk '!seen[$0]++' >"$out/lib/classlist"
train "-Xshare:dump '-XX:SharedClassListFile=$out/lib/classlist'" ||
    echo "No archive of classes was made, so the library will start more slowly. See $target/training.log." >&2

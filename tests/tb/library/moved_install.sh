#!/usr/bin/env bash
# The installed tree works after a move: the library with the example, the program with the CI
# page's sweep, and the plug-in.
# shellcheck source=tests/tb/library/outside.sh
source "$(dirname "$0")/outside.sh"

cmake --install "$build_folder" --prefix "$scratch/first" >/dev/null
mv first moved
if grep -rlF --include='*.cmake' -e "$source_folder" -e "$build_folder" -e "$scratch" moved; then
  fail "these files name a folder of this machine"
fi

build_example moved/share/doc/lcdcheck/docs/example -DCMAKE_PREFIX_PATH="$scratch/moved"
if (cd example && ./bridge) >together.log 2>&1; then fail "two simulations ran in one process"; fi
grep -q -- '--gtest_filter=LcdPort' together.log || fail "the cure for that is not given"

mkdir racing
cat >racing/CMakeLists.txt <<'EOF'
cmake_minimum_required(VERSION 3.25)
project(racing CXX)
find_package(lcdcheck REQUIRED)
lcdcheck_add_test(racing SOURCES empty.cpp RTL racing.v TOP racing)
EOF
touch racing/empty.cpp
cat >racing/racing.v <<'EOF'
module racing(input clk, output reg e);
  reg [3:0] n;
  always @(posedge clk) n = n + 1;
  always @(posedge clk) e <= n == 5;
endmodule
EOF
cmake -G Ninja -S racing -B racing/build -DCMAKE_PREFIX_PATH="$scratch/moved" \
  -DVERILATOR_CFLAGS= -DVERILATOR_MT_CFLAGS=-pthread
cmake --build racing/build | tee racing.log
grep -A1 "^racing.v:3: warning: 'n'" racing.log | grep -q 'help: assign it with <=' ||
  fail "the build does not name the race and its cure"

cp -R moved "with a space"
try_simulators "$scratch/with a space"

mkdir sweep
cp moved/share/lcdcheck/rtl/examples/hd44780_hello.sv sweep/
# shellcheck disable=SC2016  # Markdown's backquotes.
sed -n '/^```cmake$/,/^```$/{/^```/!p}' moved/share/doc/lcdcheck/docs/ci.md >sweep/CMakeLists.txt
PATH="$scratch/moved/bin:$PATH" cmake -G Ninja -S sweep -B sweep/build
export LCDCHECK_CACHE="$build_folder/cache"
ctest --test-dir sweep/build -I 1,,4 --output-on-failure | tee sweep.log
grep -q '0 tests failed out of 2$' sweep.log || fail "the first of four jobs has two checks"

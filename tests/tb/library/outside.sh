# shellcheck shell=bash
# Sourced by the package tests, whose arguments are the source folder and the build folder. They
# work in a temporary folder, as a project outside this one would.
set -euo pipefail

# shellcheck disable=SC2034  # Not every test needs both.
readonly source_folder=$1 build_folder=$2
scratch=$(mktemp --directory)
# `lcdcheck flags` makes its short links in this folder.
XDG_RUNTIME_DIR=$(mktemp --directory /tmp/XXXXXX)
export XDG_RUNTIME_DIR
trap 'rm -rf "$scratch" "$XDG_RUNTIME_DIR"' EXIT
cd "$scratch"
# Lets ccache, where the build uses it, see through the changing folder name.
export CCACHE_BASEDIR=$scratch

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# build_example FOLDER CMAKE_ARGUMENT...: builds it in ./example, unoptimised, and runs its tests.
build_example() {
  # Given its flags, Verilator's package skips eighteen trial compilations.
  cmake -G Ninja -S "$1" -B example -DVERILATOR_CFLAGS= -DVERILATOR_MT_CFLAGS=-pthread "${@:2}"
  cmake --build example --parallel "$(nproc)" | tee build.log
  if grep 'warning: ' build.log; then fail "the example draws a warning"; fi
  ctest --test-dir example --output-on-failure | tee tests.log
  grep -q '0 tests failed out of 3$' tests.log || fail "the example has three tests"
  grep -q '"verdict": "pass"' example/reports/report.json || fail "the example writes reports"
}

# try_simulators ROOT: runs the Icarus engine and two plug-ins of the install in ROOT.
try_simulators() (
  root=$1
  lcdcheck() { LCDCHECK_CACHE="$scratch/a cache" "$root/bin/lcdcheck" "$@"; }
  cd "$1/share/doc/lcdcheck/docs/simulators"
  # shellcheck disable=SC2046  # The flags are meant to be split.
  {
    iverilog tb.v $(lcdcheck flags icarus) && vvp -n a.out
    ghdl -a $(lcdcheck flags ghdl) tb.vhd && ghdl -r $(lcdcheck flags ghdl) tb
    grep -v lcdcheck_ tb.v >plain.v && lcdcheck run plain.v --lcd hd44780 --engine icarus
  } | tee log
  [[ $(grep -c ^PASS log) == 3 ]] || fail "a simulator does not work with $1"
)

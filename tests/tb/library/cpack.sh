#!/usr/bin/env bash
# The Debian package and the tarball hold the whole product, and the package names what it needs.
# shellcheck source=tests/tb/library/outside.sh
source "$(dirname "$0")/outside.sh"

cpack --config "$build_folder/CPackConfig.cmake" -B "$scratch"
dpkg-deb --extract lcdcheck_*.deb deb
mkdir tarball
tar --extract --strip-components=1 --directory tarball --file lcdcheck-*.tar.gz

for root in deb/usr tarball; do
  for file in bin/lcdcheck liblcdcheck.so.1 cmake/lcdcheck/lcdcheckConfig.cmake \
    include/lcdcheck/{bridge,matchers,modules,plugin,reports,result}.h share/lcdcheck/rtl/lcd_master.sv \
    share/doc/lcdcheck/docs/{library.md,report.schema.json} share/man/man1/lcdcheck.1 \
    share/bash-completion/completions/lcdcheck share/zsh/vendor-completions/_lcdcheck; do
    [[ -n $(find "$root" -path "*/$file") ]] || fail "$root has no $file"
  done
  try_simulators "$scratch/$root"
done

depends=$(dpkg-deb --field lcdcheck_*.deb Depends)
for package in verilator g++ gtkwave unifont libsystemc libfmt libpng libpugixml libzip; do
  [[ ", $depends" == *", $package"* ]] || fail "Depends lacks $package: $depends"
done
[[ $depends == *"libsystemc (<< "[0-9]* ]] || fail "any SystemC would do: $depends"
[[ $(dpkg-deb --field lcdcheck_*.deb Recommends) == "iverilog, ghdl, yosys,"* ]] ||
  fail "the other tools are not recommended"

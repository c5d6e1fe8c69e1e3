#include "tb/engines/icarus/vpi/power_up.h"

#include <random>

#include "tb/plugin/vpi/calls.h"

namespace lcdcheck::icarus {
namespace {

Greeting wanted;

/// Calls `visit` with each variable and each word of an array, in and below `scope`.
template <class Visit>
void for_each_variable(vpiHandle scope, const Visit& visit) {
  // These have a value only while they run.
  if (vpi_get(vpiAutomatic, scope) != 0) return;
  for (vpiHandle variable : vpi::all_of(vpiReg, scope)) visit(variable);
  for (vpiHandle variable : vpi::all_of(vpiVariables, scope)) {
    if (vpi_get(vpiType, variable) == vpiIntegerVar) visit(variable);
  }
  for (vpiHandle memory : vpi::all_of(vpiMemory, scope)) {
    for (vpiHandle word : vpi::all_of(vpiMemoryWord, memory)) visit(word);
  }
  for (vpiHandle inner : vpi::all_of(vpiInternalScope, scope)) for_each_variable(inner, visit);
}

/// Empty unless it is a row of four-state bits.
std::string bits_of(vpiHandle variable) {
  s_vpi_value value{vpiObjTypeVal, {}};
  vpi_get_value(variable, &value);
  if (value.format == vpiRealVal || value.format == vpiStringVal) return "";
  value.format = vpiBinStrVal;
  vpi_get_value(variable, &value);
  return value.value.str;
}

// The harness calls this for a variable's initial value. The nets then settle before any process
// runs, and so have no edge at time 0.
PLI_INT32 fill(PLI_BYTE8* /*unused*/) {
  if (wanted.start == Start::kUnknown) return 0;
  std::mt19937 random(wanted.seed);
  const auto fill_one = [&](vpiHandle variable) {
    std::string bits = bits_of(variable);
    if (bits.find('x') == std::string::npos) return;
    for (char& bit : bits) {
      if (bit == 'x') bit = wanted.start == Start::kRandom && random() % 2 != 0 ? '1' : '0';
    }
    vpi::put_bits(variable, bits);
  };
  for (vpiHandle top : vpi::all_of(vpiModule, nullptr)) for_each_variable(top, fill_one);
  return 0;
}

}  // namespace

void define_power_up() { vpi::define("$lcdcheck_power_up", fill, vpiIntFunc); }

void power_up(const Greeting& greeting) { wanted = greeting; }

}  // namespace lcdcheck::icarus

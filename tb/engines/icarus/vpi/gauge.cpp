#include "tb/engines/icarus/vpi/gauge.h"

#include <algorithm>

#include "tb/plugin/vpi/calls.h"

namespace lcdcheck::icarus {
namespace {

// More would take longer to copy than the proof is likely to save.
constexpr std::size_t kMostWordsRemembered = 1 << 18;

std::int64_t timestamps = -1;

// Icarus 11 would call a cbNextSimTime at once if another one registered it.
PLI_INT32 count_timestamp(p_cb_data /*unused*/) {
  ++timestamps;
  vpi::call_back(cbReadOnlySynch, [](p_cb_data /*unused*/) {
    return vpi::call_back(cbNextSimTime, count_timestamp), 0;
  });
  return 0;
}

/// The value of every variable, net and word of an array.
class StateCopy {
 public:
  StateCopy() {
    for (vpiHandle top : vpi::all_of(vpiModule, nullptr)) gather(top);
    if (!is_whole()) return;
    // Last, since a comparison ends at the first difference, which is seldom in an array.
    for (vpiHandle array : arrays_) add(vpiMemoryWord, array);
  }

  bool take() {
    if (!is_whole()) return false;
    for (Value& value : values_) value.bits = bits_in(value.object);
    return true;
  }

  bool matches() const {
    return std::all_of(values_.begin(), values_.end(),
                       [](const Value& value) { return value.bits == bits_in(value.object); });
  }

 private:
  struct Value {
    vpiHandle object;
    std::string bits{};
  };

  bool is_whole() const { return words_ <= kMostWordsRemembered; }

  void add(int type, vpiHandle parent) {
    for (vpiHandle object : vpi::all_of(type, parent)) values_.push_back({object});
  }

  void gather(vpiHandle scope) {
    if (vpi_get(vpiAutomatic, scope) != 0) return;
    for (const int type : {vpiReg, vpiVariables, vpiNet}) add(type, scope);
    for (vpiHandle array : vpi::all_of(vpiMemory, scope)) {
      arrays_.push_back(array);
      words_ += vpi_get(vpiSize, array);
    }
    for (vpiHandle inner : vpi::all_of(vpiInternalScope, scope)) gather(inner);
  }

  static const char* bits_in(vpiHandle object) {
    s_vpi_value value{vpiBinStrVal, {}};
    vpi_get_value(object, &value);
    return value.value.str;
  }

  std::vector<Value> values_;
  std::vector<vpiHandle> arrays_;
  std::size_t words_ = 0;
};

}  // namespace

std::int64_t answer_to(Question question) {
  if (question == Question::kTimestamps) {
    if (timestamps < 0) count_timestamp(nullptr);
    return timestamps;
  }
  static StateCopy copy;
  return (question == Question::kRememberState ? copy.take() : copy.matches()) ? 1 : 0;
}

}  // namespace lcdcheck::icarus

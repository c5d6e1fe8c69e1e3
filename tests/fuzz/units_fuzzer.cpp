#include <cstdint>
#include <cstdlib>
#include <optional>

#include "lcdcheck/error.h"
#include "models/core/units.h"

namespace {

/// What is read must print as text that reads the same.
template <class Value>
void check_round_trip(Value (*parse)(std::string_view), std::string_view text) {
  std::optional<Value> value;
  try {
    value = parse(text);
  } catch (const lcdcheck::Error&) {
    return;
  }
  if (parse(lcdcheck::to_string(*value)) != *value) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  check_round_trip(lcdcheck::parse_time, text);
  check_round_trip(lcdcheck::parse_frequency, text);
  return 0;
}

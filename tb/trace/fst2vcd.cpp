#include "tb/trace/fst2vcd.h"

#include <utility>

#include "tb/os/process.h"
#include "waves/read/fst.h"

namespace lcdcheck {
namespace {

/// fst2vcd never returns from some damaged files.
constexpr std::chrono::seconds kLongestSilence{60};

class Fst2vcdOutput : public ByteSource {
 public:
  // The file goes in as a descriptor, so no name is taken for an option, and fst2vcd puts no
  // scratch files beside it.
  Fst2vcdOutput(int descriptor, std::string name)
      : name_(std::move(name)), converter_({"fst2vcd", "/dev/fd/0"}, {descriptor, false}) {}

  std::size_t read(char* into, std::size_t most) override {
    const std::optional<std::size_t> count = converter_.read(into, most, kLongestSilence);
    if (!count) throw damaged_fst(name_, "fst2vcd hangs on it");
    if (count == 0 && !converter_.wait().succeeded()) {
      throw damaged_fst(name_, "fst2vcd fails on it");
    }
    return *count;
  }

 private:
  std::string name_;
  Process converter_;
};

}  // namespace

std::unique_ptr<ByteSource> fst2vcd(int descriptor, const std::string& name) try {
  return std::make_unique<Fst2vcdOutput>(descriptor, name);
} catch (const Error& error) {
  throw Error(name + " is an FST file, and lcdcheck " + error.what());
}

}  // namespace lcdcheck

#include "tb/trace/fst2vcd.h"

#include <utility>

#include "tb/os/interruption.h"
#include "tb/os/process.h"
#include "waves/read/fst.h"

namespace lcdcheck {
namespace {

/// fst2vcd never returns from some damaged files.
constexpr std::chrono::seconds kLongestSilence{60};
constexpr std::chrono::milliseconds kBetweenLooks{50};

class Fst2vcdOutput : public ByteSource {
 public:
  // The file goes in as a descriptor, so no name is taken for an option, and fst2vcd puts no
  // scratch files beside it.
  Fst2vcdOutput(int descriptor, std::string name)
      : name_(std::move(name)), converter_({"fst2vcd", "/dev/fd/0"}, {descriptor, false}) {}

  std::size_t read(char* into, std::size_t most) override {
    std::optional<std::size_t> count;
    // Looks are counted, and not the time, which also passes while the job is suspended.
    for (auto looks = kLongestSilence / kBetweenLooks; !count; --looks) {
      if (Interruption::is_asked()) return 0;
      if (looks == 0) throw damaged_fst(name_, "fst2vcd hangs on it");
      count = converter_.read(into, most, kBetweenLooks);
    }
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

#include <fmt/format.h>

#include <algorithm>
#include <ostream>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "tb/trace/recording.h"
#include "tb/trace/replay.h"

namespace lcdcheck {
namespace {

/// Counts how often each net takes another value than it had.
class ChangeCounter : public Listener {
 public:
  explicit ChangeCounter(std::size_t nets) : nets_(nets) {}

  void on_value(Time /*time*/, std::size_t net, std::string_view value) override {
    while (value.size() > 1 && value[0] == '0' && (value[1] == '0' || value[1] == '1')) {
      value.remove_prefix(1);
    }
    const std::size_t digest = std::hash<std::string_view>()(value);
    Net& counted = nets_[net];
    if (counted.digest && *counted.digest != digest) ++counted.changes;
    counted.digest = digest;
  }

  std::uint64_t changes_of(std::size_t net) const { return nets_[net].changes; }

 private:
  struct Net {
    std::optional<std::size_t> digest;  // Of the last value, which may be megabytes long.
    std::uint64_t changes = 0;
  };
  std::vector<Net> nets_;
};

/// As --pin takes it.
std::string spelled(const Signal& signal) {
  std::string path = signal.path();
  if (signal.logic && signal.width() > 1) {
    path += fmt::format("[{}:{}]", signal.left, signal.right);
  } else if (signal.logic && signal.ranged) {
    path += fmt::format("[{}]", signal.right);
  }
  return printable(path);
}

}  // namespace

void list_signals(const TraceOptions& options, std::ostream& out) {
  ReadOptions reading;
  reading.only_listed = true;
  const OpenRecording recording(options, reading);
  const Declarations& file = recording.waveform().declarations();
  ChangeCounter counter(file.nets);
  const Ending ending = recording.waveform().play(std::vector<bool>(file.nets, true), counter);
  if (Interruption::is_asked())
    throw Error("the changes were still being counted when " + Interruption::cause());

  constexpr std::size_t kWidestColumn = 72;
  std::size_t column = std::string_view("signal").size();
  for (const Signal& signal : file.signals) {
    column = std::max(column, std::min(spelled(signal).size(), kWidestColumn));
  }
  out << fmt::format("{:{}}  {:>5}  {:>9}\n", "signal", column, "width", "changes");
  for (const Signal& signal : file.signals) {
    out << fmt::format("{:{}}  {:>5}  {:>9}\n", spelled(signal), column,
                       signal.logic ? std::to_string(signal.width()) : "-",
                       counter.changes_of(signal.net));
  }

  const std::size_t count = file.signals.size();
  out << fmt::format("\n{} signal{}", count, count == 1 ? "" : "s");
  if (file.untimed.empty()) out << ", until " << timestamp(ending.time);
  if (file.sample_rate) {
    out << ", sampled at " << *file.sample_rate << (file.rate_is_inferred ? " by its times" : "");
  }
  out << '\n';
  if (!file.untimed.empty()) out << "note: " << file.untimed << '\n';
  if (ending.cut_off)
    out << "note: " << cut_off_warning(waveform_name(options.file), ending) << '\n';
}

}  // namespace lcdcheck

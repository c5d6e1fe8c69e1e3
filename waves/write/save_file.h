#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "models/core/pins.h"

namespace lcdcheck {

/// The two files lie in one folder, which may be moved.
inline constexpr std::string_view kDumpName = "bus.vcd";
inline constexpr std::string_view kSaveFileName = "bus.gtkw";

/// A named moment, and the interval that leads up to it.
struct Marker {
  std::string name;
  Time from;
  Time time;
};

/// What GTKWave shows of a VcdWriter's dump when it opens.
struct WaveView {
  Wiring wiring{};
  Time end{};
  std::vector<Marker> markers{};  ///< The view is zoomed to the first.
  Time first_transfer{};          ///< Without markers, it spans the transfers.
  Time last_transfer{};
  std::vector<std::string> design_signals{};
};

/// Writes the view as a GTKWave 3.3 save file.
void write_save_file(const WaveView& view, std::ostream& out);

}  // namespace lcdcheck

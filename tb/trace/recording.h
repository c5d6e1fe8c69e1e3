#pragma once

#include <memory>

#include "tb/options/options.h"
#include "tb/os/interruption.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// The user's waveform file. Its reading shows as Progress, and an Interruption cuts it off.
class OpenRecording {
 public:
  /// `reading` need only say which signals are wanted, and for what. Throws Error.
  OpenRecording(const TraceOptions& options, ReadOptions reading);

  Waveform& waveform() const { return *waveform_; }

 private:
  Interruption interruption_{std::nullopt};
  std::unique_ptr<Waveform> waveform_;
};

}  // namespace lcdcheck

#include "tb/trace/recording.h"

#include "lcdcheck/error.h"
#include "tb/os/progress.h"
#include "tb/trace/fst2vcd.h"

namespace lcdcheck {

OpenRecording::OpenRecording(const TraceOptions& options, ReadOptions reading) {
  Progress::begin("reading the waveform");
  reading.sample_rate = options.sample_rate;
  reading.fst_to_vcd = fst2vcd;
  reading.progress = [](double share) { Progress::reach(share); };
  reading.must_stop = Interruption::is_asked;
  try {
    waveform_ = open_waveform(options.file, reading);
  } catch (const Error&) {
    if (!Interruption::is_asked()) throw;
    throw Error("no values had been read from " + waveform_name(options.file) + " when " +
                Interruption::cause());
  }
}

}  // namespace lcdcheck

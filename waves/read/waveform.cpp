#include "waves/read/waveform.h"

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "waves/read/csv.h"
#include "waves/read/fst.h"
#include "waves/read/gzip.h"
#include "waves/read/input_file.h"
#include "waves/read/other_formats.h"
#include "waves/read/probe_csv.h"
#include "waves/read/probe_layout.h"
#include "waves/read/sigrok.h"
#include "waves/read/unicode.h"
#include "waves/read/vcd.h"
#include "waves/read/words.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kTellingBytes = 4096;

}  // namespace

Level level_in(std::string_view value, int offset) {
  const char first = value.empty() ? 'x' : static_cast<char>(value[0] | 0x20);
  if (first == 'r' || first == 's') return Level::kUnknown;
  // A short value grows to the left with 0, or with its first bit if that is X or Z (IEEE 1364,
  // 18.2.1). VHDL's weak H and L are levels all the same.
  const bool written = static_cast<std::size_t>(offset) < value.size();
  switch (written ? value[value.size() - 1 - offset] | 0x20 : first) {
    case '1':
    case 'h':
      return written ? Level::kHigh : Level::kLow;
    case '0':
    case 'l':
      return Level::kLow;
    case 'z':
      return Level::kFloating;
    default:
      return Level::kUnknown;
  }
}

std::string waveform_name(const std::string& file) {
  return file == "-" ? "standard input" : printable(file);
}

std::string cut_off_warning(const std::string& name, const Ending& ending) {
  return "warning: " + name + " looks cut off at " + timestamp(ending.time) +
         ", as when its writer is killed; it was read up to there";
}

std::unique_ptr<Waveform> open_waveform(const std::string& file, const ReadOptions& options) {
  const std::string name = waveform_name(file);
  auto opened = std::make_unique<InputFile>(file, name, options.progress, options.must_stop);
  const InputFile* plain = opened->is_seekable() ? opened.get() : nullptr;
  auto bytes = std::make_unique<PeekableSource>(std::move(opened));
  if (is_gzip(bytes->peek(kTellingBytes))) {
    plain = nullptr;
    bytes = std::make_unique<PeekableSource>(unpack_gzip(std::move(bytes), name));
  }

  const std::string_view start = bytes->peek(kTellingBytes);
  if (start.empty()) throw Error(name + " is empty");
  refuse_other_formats(start, file, name);
  if (const bool fst = is_fst(start); fst || is_zip(start)) {
    // Both formats keep their index at the end.
    Descriptor whole = plain != nullptr ? plain->duplicate() : spool(*bytes, name);
    if (!fst) return read_sigrok(std::move(whole), name, options);
    return read_vcd(TextInput(convert_fst(whole, name, options), name), options);
  }

  bytes = as_utf8(std::move(bytes), name);
  const bool vcd = is_vcd(bytes->peek(kTellingBytes));
  const bool probes = is_probe_csv(bytes->peek(kTellingBytes));
  TextInput text(std::move(bytes), name);
  if (vcd) return read_vcd(std::move(text), options);
  return probes ? read_probe_csv(std::move(text), options) : read_csv(std::move(text), options);
}

}  // namespace lcdcheck

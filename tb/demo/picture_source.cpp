#include "tb/demo/picture_source.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace lcdcheck {

std::string initializer_of(const lcd_master_module& module) {
  const lcd_master_module& m = module;
  // In the order of the structure's members.
  const std::vector<std::uint32_t> figures = {
      m.chip,        m.columns,     m.rows,       m.setup,     m.write_setup, m.read_setup,
      m.write_pulse, m.read_pulse,  m.write_hold, m.read_hold, m.pause,       m.cycle,
      m.quickest,    m.usual,       m.clear,      m.home,      m.power_on,    m.reset_pulse,
      m.first_wait,  m.second_wait, m.never_poll, m.cs_coded,  m.cs_idle};
  return fmt::format("{{{}, {{{}}}}}", fmt::join(figures, ", "), fmt::join(m.select, ", "));
}

std::string picture_source(const Board& board, const Scene& scene) {
  std::string text = fmt::format(
      "#include \"demo.h\"\n"
      "static const struct lcd_master_module module = {};\n"
      "struct lcd_master board = {{.clock_hz = {}, .module = &module, .link = {}}};\n"
      "const struct stretch picture[] = {{\n",
      initializer_of(board.module()), board.clock.hz(), static_cast<int>(board.link));
  for (const auto& [place, bytes] : scene) {
    text += fmt::format("{{{}, {}, {}, {}, (const uint8_t[]){{{}}}}},\n",
                        static_cast<int>(place.memory), place.row, place.column, bytes.size(),
                        fmt::join(bytes, ", "));
  }
  return text + "{0}};\n";
}

}  // namespace lcdcheck

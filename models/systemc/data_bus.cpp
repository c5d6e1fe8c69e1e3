#include "lcdcheck/data_bus.h"

#include <algorithm>
#include <cstring>
#include <string>

#include "lcdcheck/error.h"
#include "models/systemc/bus_tap.h"

namespace lcdcheck {

DataBus::DataBus(const char* instance) : sc_signal_rv(instance, sc_dt::sc_lv<8>(sc_dt::Log_Z)) {}

void DataBus::write(const sc_dt::sc_lv<8>& value) {
  // A logic vector is two words, as Pins is: the control word marks Z (data 0) and X (data 1).
  const auto data = static_cast<std::uint8_t>(value.get_word(0));
  const auto control = static_cast<std::uint8_t>(value.get_cword(0));
  const bool in_process = sc_core::sc_get_status() == sc_core::SC_RUNNING;
  set({in_process ? sc_core::sc_get_current_process_handle().get_process_object() : nullptr,
       static_cast<std::uint8_t>(data | ~control), data, static_cast<std::uint8_t>(data & control),
       false});
}

void DataBus::set(const Driver& driver) {
  const auto known = std::find_if(drivers_.begin(), drivers_.end(),
                                  [&](const Driver& other) { return other.owner == driver.owner; });
  (known == drivers_.end() ? drivers_.emplace_back() : *known) = driver;

  Levels levels;
  std::uint8_t low = 0;
  std::uint8_t read_data = 0;
  for (const Driver& each : drivers_) {
    levels.contended |= levels.driven & each.pins;
    levels.driven |= each.pins;
    levels.unknown |= each.unknown;
    levels.high |= each.pins & each.byte;
    low |= each.pins & ~each.byte;
    if (each.is_module) read_data |= each.pins & each.byte;
  }
  levels.unknown |= levels.high & low;
  levels.high &= ~levels.unknown;
  levels.two_state = levels.high | ~levels.driven | (levels.unknown & ~read_data);

  if (std::memcmp(&levels, &next_, sizeof levels) == 0) return;
  next_ = levels;
  request_update();
  if (preview_) preview_(levels.two_state);
}

void DataBus::update() {
  current_ = next_;
  changed_.notify(sc_core::SC_ZERO_TIME);
  const Pins levels = BusTap(*this).levels();
  m_new_val.set_word(0, levels.high);
  m_new_val.set_cword(0, levels.indeterminate);
  base_type::update();  // NOLINT(bugprone-parent-virtual-call): the resolution is done.
}

int first_pin_of(int width) {
  if (width != 4 && width != 8) {
    throw Error("a data bus has 4 or 8 bits, not " + std::to_string(width));
  }
  return 8 - width;
}

SplitBus::SplitBus(const sc_core::sc_module_name& instance, int width) : sc_module(instance) {
  const int first = first_pin_of(width);
  const BusTap tap(db);
  in.write(0xFFU >> first);
  tap.preview([this, first](std::uint8_t byte) { in.write(byte >> first); });

  sc_core::sc_spawn_options options;
  options.spawn_method();
  options.set_sensitivity(&out);
  options.set_sensitivity(&enable);
  sc_core::sc_spawn(
      [this, tap, first] {
        tap.drive_as_master(this, enable.read() ? 0xFF << first : 0, out.read() << first);
      },
      "drive", &options);
}

}  // namespace lcdcheck

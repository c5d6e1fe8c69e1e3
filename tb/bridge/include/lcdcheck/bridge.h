#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <memory>
#include <systemc>
#include <type_traits>

#include "lcdcheck/data_bus.h"
#include "lcdcheck/time.h"

namespace lcdcheck {

/// Puts a Verilator --cc model into a SystemC bench, with the results of a --sc model on an
/// sc_clock and many times its speed.
///
///     Vlcd top;
///     lcdcheck::Bridge bridge("bridge", top);
///     lcdcheck::Hd44780 lcd("lcd");
///     bridge.clock(top.clk, 50_MHz);
///     lcd.e(bridge.output(top.lcd_e));
///     lcd.rs(bridge.output(top.lcd_rs));
///     lcd.db(bridge.bus(top.lcd_db));
///     bridge.run_for(60_ms);
///
/// Within the run functions the model runs ahead of the kernel, until a pin changes or the kernel
/// has an event. Between them, set and read the model's other ports directly. A plain sc_start
/// works too, but meets the kernel at every clock edge, as do two bridges whose clocks both run.
class Bridge {
 public:
  /// `model` must outlive the bridge.
  template <class Model>
  Bridge(const char* instance, Model& model) : Bridge(evaluator_of(model), instance) {}
  ~Bridge();

  /// Clocks an input from now on. It starts low, and first rises after half a period. A second
  /// call for one port starts it afresh.
  void clock(std::uint8_t& port, Frequency frequency);
  void stop_clocks();

  /// A signal that follows one bit of an output. Like all wiring, only before the first run.
  template <class Port>
  sc_core::sc_signal<bool>& output(const Port& port, int bit = 0) {
    static_assert(std::is_unsigned_v<Port>, "a port of up to 64 bits");
    return output_bit(&port, sizeof port, bit);
  }

  /// Makes a one-bit input follow a signal.
  void input(std::uint8_t& port, const sc_core::sc_signal_in_if<bool>& signal);

  /// A data bus that `out` always drives. With a `width` of 4, bits 3-0 are DB7-4.
  DataBus& bus(const std::uint8_t& out, int width = 8);

  /// A data bus that `out` drives while `enable` is high, and `in` reads as a SplitBus does.
  DataBus& bus(const std::uint8_t& out, const std::uint8_t& enable, std::uint8_t& in,
               int width = 8);

  // The bridge keeps each port's address, so an expression or a converted value will not do.
  template <class Port>
  void output(const Port&&, int = 0) = delete;
  void bus(const std::uint8_t&&, int = 8) = delete;
  void bus(const std::uint8_t&&, const std::uint8_t&, std::uint8_t&, int = 8) = delete;
  void bus(const std::uint8_t&, const std::uint8_t&&, std::uint8_t&, int = 8) = delete;

  /// Simulates for `duration`, or until the model calls $finish. A clock edge at the very end is
  /// left for the next run. Call the run functions where sc_start could be called.
  void run_for(Time duration);

  /// Simulates up to and including the `count`th rise of the first clock.
  void run_cycles(std::int64_t count);

  /// Simulates until `condition` holds just after a rise of the first clock, but for no longer
  /// than `limit`. Tells whether it held. The condition may look only at the model.
  bool run_until(const std::function<bool()>& condition, Time limit);

  /// The kernel's time.
  static Time now();

 private:
  /// Evaluates the model at a time, and tells whether it has called $finish.
  using Evaluator = std::function<bool(Time)>;

  template <class Model>
  static Evaluator evaluator_of(Model& model) {
    auto* context = model.contextp();
    const int digits = context->timeprecision() + 12;
    const std::uint64_t scale = std::llround(std::pow(10, std::abs(digits)));
    return [&model, context, digits, scale](Time time) {
      context->time(digits > 0 ? time.ps() / scale : time.ps() * scale);
      model.eval();
      return context->gotFinish();
    };
  }

  Bridge(Evaluator evaluator, const char* instance);
  sc_core::sc_signal<bool>& output_bit(const void* port, std::size_t size, int bit);

  class Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace lcdcheck

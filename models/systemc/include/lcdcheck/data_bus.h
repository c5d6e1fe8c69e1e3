#pragma once

#include <cstdint>
#include <functional>
#include <systemc>
#include <vector>

// A verilated.h that follows <systemc> calls this unqualified; one that came first has its own.
#ifndef VERILATOR_VERILATED_H_
using sc_core::sc_time_stamp;
#endif

namespace lcdcheck {

/// DB7-0: an sc_signal_rv<8> that also knows who drives it, so that a module sees contention even
/// when both sides drive the same level. It floats until it is written.
class DataBus : public sc_core::sc_signal_rv<8> {
 public:
  explicit DataBus(const char* instance = sc_core::sc_gen_unique_name("db"));

  /// Sets what the calling process drives. Z lets go.
  void write(const sc_dt::sc_lv<8>& value) override;

 private:
  friend class BusTap;

  struct Driver {
    const void* owner = nullptr;
    std::uint8_t pins = 0;
    std::uint8_t byte = 0;
    std::uint8_t unknown = 0;
    bool is_module = false;
  };
  struct Levels {
    std::uint8_t high = 0;
    std::uint8_t unknown = 0;
    std::uint8_t driven = 0;
    std::uint8_t contended = 0;
    std::uint8_t two_state = 0xFF;
  };

  void set(const Driver& driver);
  void update() override;

  std::vector<Driver> drivers_;
  Levels current_;
  Levels next_;
  sc_core::sc_event changed_;
  std::function<void(std::uint8_t)> preview_;
};

/// The pads of a two-state master with a split data bus, such as a Verilator --sc model. Bind the
/// master's ports to `out`, `enable` and `in`, and the module's to `db`.
///
/// The master reads a floating pin as 1, and read data that is not yet valid as its complement.
class SplitBus : public sc_core::sc_module {
 public:
  /// With a `width` of 4, the master's bits 3-0 are DB7-4. Throws Error unless it is 4 or 8.
  explicit SplitBus(const sc_core::sc_module_name& instance, int width = 8);

  DataBus db{"db"};
  sc_core::sc_signal<std::uint32_t> out{"out"};
  sc_core::sc_signal<bool> enable{"enable", true};  ///< Stays high if nothing drives it.
  sc_core::sc_signal<std::uint32_t, sc_core::SC_UNCHECKED_WRITERS> in{"in"};
};

}  // namespace lcdcheck

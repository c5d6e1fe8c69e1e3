#include "lcdcheck/bridge.h"

#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "lcdcheck/error.h"
#include "models/systemc/bus_tap.h"
#include "models/systemc/kernel_time.h"
#include "tb/bridge/lookahead.h"

namespace lcdcheck {

/// A model whose ports are known by their addresses.
class Bridge::Parts : public VerilatedDesign {
 public:
  Parts(const char* instance, Evaluator evaluator)
      : evaluator_(std::move(evaluator)), lookahead_(instance, *this) {}

  Lookahead& lookahead() { return lookahead_; }

  sc_core::sc_signal<bool>& add_output(const std::uint8_t& byte, std::uint8_t mask) {
    require_elaboration();
    watch(byte, mask);
    return outputs_.emplace_back(byte, mask).signal;
  }

  void add_input(std::uint8_t& port, const sc_core::sc_signal_in_if<bool>& signal) {
    require_elaboration();
    inputs_.push_back({&port, &signal});
    lookahead_.watch(signal.value_changed_event());
  }

  DataBus& add_bus(const std::uint8_t& out, const std::uint8_t* enable, std::uint8_t* in,
                   int width) {
    require_elaboration();
    Bus& bus = buses_.emplace_back(out, enable, in, first_pin_of(width));
    watch(out, 0xFF);
    if (enable != nullptr) watch(*enable, 0xFF);
    if (in != nullptr) lookahead_.watch(BusTap(bus.channel).changed());
    return bus.channel;
  }

  bool read_inputs() override {
    bool changed = false;
    const auto set = [&](std::uint8_t& port, std::uint8_t value) {
      changed |= std::exchange(port, value) != value;
    };
    for (const Input& input : inputs_) set(*input.port, input.signal->read() ? 1 : 0);
    for (Bus& bus : buses_) {
      if (bus.in != nullptr) set(*bus.in, BusTap(bus.channel).two_state() >> bus.first_pin);
    }
    return changed;
  }

  void write_outputs() override {
    for (Watched& watched : watched_) watched.written = *watched.byte;
    for (Output& output : outputs_) output.signal.write((output.byte & output.mask) != 0);
    for (Bus& bus : buses_) {
      const bool enabled = bus.enable == nullptr || *bus.enable != 0;
      BusTap(bus.channel)
          .drive_as_master(this, enabled ? 0xFF << bus.first_pin : 0, bus.out << bus.first_pin);
    }
  }

  bool evaluate(Time now) override {
    finished_ = evaluator_(now);
    unsigned changes = 0;
    for (const Watched& watched : watched_) {
      changes |= (*watched.byte ^ watched.written) & watched.mask;
    }
    return changes != 0 || finished_;
  }

  bool finished() const override { return finished_; }

 private:
  struct Watched {
    const std::uint8_t* byte;
    std::uint8_t mask;
    std::uint8_t written;
  };
  struct Output {
    Output(const std::uint8_t& port_byte, std::uint8_t bit) : byte(port_byte), mask(bit) {}
    const std::uint8_t& byte;
    std::uint8_t mask;
    sc_core::sc_signal<bool> signal;
  };
  struct Input {
    std::uint8_t* port;
    const sc_core::sc_signal_in_if<bool>* signal;
  };
  struct Bus {
    Bus(const std::uint8_t& out_port, const std::uint8_t* enable_port, std::uint8_t* in_port,
        int first)
        : out(out_port), enable(enable_port), in(in_port), first_pin(first) {}
    const std::uint8_t& out;
    const std::uint8_t* enable;
    std::uint8_t* in;
    int first_pin;
    DataBus channel;
  };

  void require_elaboration() const {
    if (sc_core::sc_get_status() != sc_core::SC_ELABORATION) {
      throw Error(std::string(lookahead_.name()) + ": wire every port before the first run");
    }
  }

  void watch(const std::uint8_t& byte, std::uint8_t mask) {
    for (Watched& watched : watched_) {
      if (watched.byte == &byte) {
        watched.mask |= mask;
        return;
      }
    }
    watched_.push_back({&byte, mask, 0});
  }

  Evaluator evaluator_;
  bool finished_ = false;
  std::vector<Watched> watched_;
  std::deque<Output> outputs_;
  std::vector<Input> inputs_;
  std::deque<Bus> buses_;
  Lookahead lookahead_;
};

Bridge::Bridge(Evaluator evaluator, const char* instance)
    : parts_(std::make_unique<Parts>(instance, std::move(evaluator))) {}

Bridge::~Bridge() = default;

void Bridge::clock(std::uint8_t& port, Frequency frequency) {
  parts_->lookahead().clock(port, frequency);
}

void Bridge::stop_clocks() { parts_->lookahead().stop_clocks(); }

sc_core::sc_signal<bool>& Bridge::output_bit(const void* port, std::size_t size, int bit) {
  if (bit < 0 || static_cast<std::size_t>(bit) >= 8 * size) {
    throw Error(std::string(parts_->lookahead().name()) + ": the port has no bit " +
                std::to_string(bit));
  }
  const std::size_t byte = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? bit / 8 : size - 1 - bit / 8;
  return parts_->add_output(static_cast<const std::uint8_t*>(port)[byte], 1U << bit % 8);
}

void Bridge::input(std::uint8_t& port, const sc_core::sc_signal_in_if<bool>& signal) {
  parts_->add_input(port, signal);
}

DataBus& Bridge::bus(const std::uint8_t& out, int width) {
  return parts_->add_bus(out, nullptr, nullptr, width);
}

DataBus& Bridge::bus(const std::uint8_t& out, const std::uint8_t& enable, std::uint8_t& in,
                     int width) {
  return parts_->add_bus(out, &enable, &in, width);
}

void Bridge::run_for(Time duration) { parts_->lookahead().run(duration); }

void Bridge::run_cycles(std::int64_t count) {
  if (count > 0) run_until([&count] { return --count == 0; }, Time::never());
}

bool Bridge::run_until(const std::function<bool()>& condition, Time limit) {
  return parts_->lookahead().run(limit, condition);
}

Time Bridge::now() { return kernel_now(); }

}  // namespace lcdcheck

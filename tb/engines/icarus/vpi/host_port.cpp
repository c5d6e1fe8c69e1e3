#include "tb/engines/icarus/vpi/host_port.h"

#include <array>
#include <optional>
#include <utility>

#include "tb/engines/icarus/vpi/connection.h"
#include "tb/plugin/vpi/calls.h"

namespace lcdcheck::icarus {
namespace {

std::uint64_t known_bits_of(vpiHandle word) {
  s_vpi_value value{vpiVectorVal, {}};
  vpi_get_value(word, &value);
  const auto known = [&](int half) -> std::uint64_t {
    return static_cast<std::uint32_t>(value.value.vector[half].aval &
                                      ~value.value.vector[half].bval);
  };
  return known(1) << 32 | known(0);
}

void put_word(vpiHandle variable, std::uint64_t word) {
  std::array<s_vpi_vecval, 2> halves{};
  halves[0].aval = static_cast<PLI_INT32>(word);
  halves[1].aval = static_cast<PLI_INT32>(word >> 32);
  s_vpi_value value{vpiVectorVal, {}};
  value.value.vector = halves.data();
  vpi_put_value(variable, &value, nullptr, vpiNoDelay);
}

class HostPort {
 public:
  explicit HostPort(std::vector<vpiHandle> arguments) : arguments_(std::move(arguments)) {
    vpi::call_back(cbValueChange, vpi::as<&HostPort::watch>, this, 0, arguments_[kFlags]);
    follow(ask({Request::Kind::kFirstSleep, 0, 0, 0, 0}).text);
  }

  void wake() {
    const HostView view{known_bits_of(arguments_[kFlags]), known_bits_of(arguments_[kData])};
    follow(ask({Request::Kind::kWakeHost, 0, 0, 0, clock_.now_ps()}, bytes_of(view)).text);
  }

 private:
  enum Argument { kDue, kFlags, kData, kFirstInput };

  void follow(const std::string& orders) {
    sleep_ = message_in<HostSleep>(orders);
    for (std::size_t at = sizeof sleep_; at < orders.size(); at += sizeof(InputChange)) {
      changes_.push_back(message_in<InputChange>(orders, at));
    }
    if (sleep_.until_ps > clock_.now_ps()) {
      vpi::call_back(cbAtStartOfSimTime, vpi::as<&HostPort::ring>, this,
                     clock_.first_tick_from(sleep_.until_ps));
    } else if (sleep_.until_ps >= 0) {
      return wake();
    }
    if (!changes_.empty() || sleep_.mask != 0) settle_later();
  }

  // A flag may have ended the sleep that this alarm was set for.
  void ring() {
    if (sleep_.until_ps != clock_.now_ps() || rung_ps_ == sleep_.until_ps) return;
    rung_ps_ = sleep_.until_ps;
    vpi_put_value(arguments_[kDue], nullptr, nullptr, vpiNoDelay);
  }

  void watch() {
    if (sleep_.mask != 0) settle_later();
  }

  void settle_later() {
    if (!settling_) vpi::call_back(cbReadWriteSynch, vpi::as<&HostPort::settle>, this);
    settling_ = true;
  }

  /// After the clock edges of a timestamp, and all that they lead to.
  void settle() {
    settling_ = false;
    if (!changes_.empty()) {
      for (const InputChange& change : std::exchange(changes_, {})) {
        put_word(arguments_[kFirstInput + change.input], change.value);
      }
      return watch();
    }
    if (((known_bits_of(arguments_[kFlags]) ^ sleep_.levels) & sleep_.mask) != 0) wake();
  }

  const std::vector<vpiHandle> arguments_;
  const vpi::Clock clock_;
  HostSleep sleep_{};
  std::vector<InputChange> changes_;
  std::int64_t rung_ps_ = -1;
  bool settling_ = false;
};

std::optional<HostPort> host_port;

PLI_INT32 attach_host(PLI_BYTE8* /*unused*/) {
  return host_port.emplace(vpi::all_of(vpiArgument, vpi::this_call())), 0;
}

PLI_INT32 wake_host(PLI_BYTE8* /*unused*/) {
  if (host_port) host_port->wake();
  return 0;
}

}  // namespace

void define_host_port() {
  vpi::define("$lcdcheck_attach_host", attach_host);
  vpi::define("$lcdcheck_wake_host", wake_host);
}

}  // namespace lcdcheck::icarus

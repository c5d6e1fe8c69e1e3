#pragma once

#include <cstdint>
#include <stdexcept>

namespace lcdcheck {

/// The byte offsets of lcd_master's registers. docs/master.md describes them.
enum class Register : std::uint8_t {
  kCommand = 0x00,
  kData = 0x04,
  kStatus = 0x08,
  kIrqEnable = 0x0C,
  kConfig = 0x10,
  kSelect = 0x14,
  kReset = 0x18,
  kDelay = 0x1C,
  kPoll = 0x20,
  kTimeout = 0x24,
  kWait = 0x28,
  kSetup = 0x2C,
  kWritePulse = 0x30,
  kWriteHold = 0x34,
  kReadPulse = 0x38,
  kReadHold = 0x3C,
  kCycle = 0x40,
};

/// The bits of STATUS and IRQ_ENABLE.
inline constexpr std::uint32_t kStatusReady = 1;
inline constexpr std::uint32_t kStatusTimedOut = 2;

/// The most that SETUP to CYCLE can hold, and the most that DELAY, TIMEOUT and WAIT can.
inline constexpr std::int64_t kLongestPhase = 0xFFF;
inline constexpr std::int64_t kLongestTimer = 0xFF'FFFF;

/// The fields of CONFIG.
struct BusConfig {
  enum class Mode { k6800, k6800FourBit, k8080, kSerial };

  Mode mode = Mode::k6800;
  bool command_high = false;  ///< RS is high for a command, as the T6963C's C/D is.
  bool cs_coded = false;      ///< SELECT is the code of one chip, not a bit for each.
  unsigned cs_idle = 0;

  std::uint32_t word() const {
    return static_cast<unsigned>(mode) | (command_high ? 4 : 0) | (cs_coded ? 8 : 0) | cs_idle << 4;
  }
};

/// The master refused an access, or the module did not become ready for one.
class BusError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The master as firmware sees it. An access returns when it is acknowledged, or throws BusError.
class Registers {
 public:
  virtual ~Registers() = default;

  virtual std::uint32_t read(Register address) = 0;
  virtual void write(Register address, std::uint32_t value) = 0;
};

}  // namespace lcdcheck

#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "tb/host/host_wiring.h"
#include "tb/os/cache.h"
#include "tb/project/arguments.h"

namespace lcdcheck {

/// One thing that a program asks of the processor.
struct HostRequest {
  enum class Kind { kWrite, kRead, kSet, kWaitTime, kWaitPort, kEnd };

  Kind kind = Kind::kEnd;
  std::size_t origin = 0;  ///< For Program::place_of.
  std::uint64_t address = 0;
  std::uint64_t value = 0;
  Time time{};
  std::string port{};
  /// What a kSet is shown as. Empty if it only carries on the one before.
  std::string label{};
};

/// What the processor runs: a script, or a driver.
class Program {
 public:
  virtual ~Program() = default;

  /// Asks for the ports that it needs. May be called again, with another wiring. Throws Error.
  virtual void attach(HostWiring& wiring) const = 0;

  /// Runs on to its next request. `data` is what the last one read. Throws Error if it has failed:
  /// what happened and where, and perhaps a second line with the cure.
  virtual HostRequest next(std::uint64_t data) = 0;

  /// "init.host:3", or "lcd.c:20, called from main.c:7". Empty if it is not known.
  virtual std::string place_of(std::size_t origin) = 0;
  /// " at init.host:3", to end a clause with. Empty if the place is not known.
  std::string at_place(std::size_t origin);
};

/// Takes what a program prints.
using HostOutput = std::function<void(std::string_view)>;

/// Reads the scripts, or compiles the C and C++, that --host names. Throws Error.
std::unique_ptr<Program> load_program(const std::vector<std::filesystem::path>& files,
                                      const PlainSources& sources, const Cache& cache,
                                      const HostOutput& output);

}  // namespace lcdcheck

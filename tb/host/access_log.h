#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tb/host/program.h"
#include "tb/rig/rig.h"

namespace lcdcheck {

/// Shows a host's accesses to an observer, and keeps those that findings will be traced to.
class AccessLog {
 public:
  /// `observer` may be null.
  AccessLog(Program& program, Rig& rig, Observer* observer)
      : program_(program), rig_(rig), observer_(observer) {}

  void begin(Time now, const HostRequest& request);
  void end(Time now, std::uint64_t data = 0);

  /// Once the run is over: the access that was under way at `time`, or came last, with its
  /// place; and perhaps the write before it.
  std::vector<std::string> accesses_at(Time time) const;

  /// "write 0x4 0x41"
  static std::string label_of(const HostRequest& request);

 private:
  struct Access {
    HostRequest request;
    Time start;
    Time end = Time::never();
    std::uint64_t data = 0;
  };
  /// An access, and the last write or change of an input before it.
  struct Episode {
    std::optional<Access> cause{};
    std::optional<Access> access{};
  };

  std::string cited(const Access& access) const;

  Program& program_;
  Rig& rig_;
  Observer* observer_;
  Episode latest_;
  std::vector<Episode> kept_;
  std::size_t findings_ = 0;
  std::optional<std::uint64_t> polled_;  ///< What the same read gave just before.
};

}  // namespace lcdcheck

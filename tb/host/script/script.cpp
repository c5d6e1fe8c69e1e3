#include "tb/host/script/script.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/host/script/statements.h"

namespace lcdcheck {
namespace {

class Script final : public Program {
 public:
  Script(std::vector<std::filesystem::path> files, HostOutput output)
      : files_(std::move(files)), output_(std::move(output)) {
    for (const std::filesystem::path& file : files_) {
      const std::vector<HostStatement> more = read_script(file);
      statements_.insert(statements_.end(), more.begin(), more.end());
      ends_.push_back(statements_.size());
    }
  }

  void attach(HostWiring& wiring) const override {
    if (std::any_of(statements_.begin(), statements_.end(), uses_the_bus)) wiring.attach_bus();
    for (std::size_t at = 0; at < statements_.size(); ++at) try {
        attach(statements_[at], wiring);
      } catch (const Error& error) {
        throw Error(fmt::format("{}: {}", line_of(at), error.what()));
      }
  }

  HostRequest next(std::uint64_t data) override {
    for (; at_ < statements_.size(); ++at_, step_ = 0) {
      std::optional<HostRequest> request = next_of(statements_[at_], data);
      ++step_;
      if (request) return request->origin = at_, *request;
    }
    return {};
  }

  std::string place_of(std::size_t origin) override { return line_of(origin); }

 private:
  using Verb = HostStatement::Verb;
  using Kind = HostRequest::Kind;

  static bool uses_the_bus(const HostStatement& statement) {
    return statement.verb == Verb::kWrite || statement.verb == Verb::kRead ||
           statement.verb == Verb::kPoll;
  }

  static void attach(const HostStatement& statement, HostWiring& wiring) {
    if (uses_the_bus(statement)) {
      const bool write = statement.verb == Verb::kWrite;
      wiring.check_access(statement.address, write);
      wiring.check_data(statement.value, write);
    } else if (statement.verb == Verb::kWaitPort) {
      wiring.tap(statement.port);
    } else if (statement.verb == Verb::kSet) {
      require_fit(statement.value, wiring.claim(statement.port, false));
    } else if (statement.verb == Verb::kUart && wiring.claim(statement.port, true).width != 1) {
      throw Error(in_quotes(statement.port) +
                  " has several bits; select the one that is the serial line");
    }
  }

  /// None once the statement is done.
  std::optional<HostRequest> next_of(const HostStatement& statement, std::uint64_t data) const {
    const auto& [verb, line, address, mask, value, time, port, text] = statement;
    const bool matches = (data & mask) == value;
    if (verb == Verb::kUart) return next_of_uart(statement);
    if (verb == Verb::kRead && step_ > 0) report_read(statement, data, matches);
    if (step_ > 0 && (verb != Verb::kPoll || matches)) return std::nullopt;
    switch (verb) {
      case Verb::kWaitTime:
        return HostRequest{Kind::kWaitTime, 0, 0, 0, time};
      case Verb::kWaitPort:
        return HostRequest{Kind::kWaitPort, 0, 0, 0, {}, port};
      case Verb::kSet:
        return HostRequest{
            Kind::kSet, 0, 0, value, {}, port, fmt::format("set {} {}", spelled_out(port), value)};
      default:
        return HostRequest{verb == Verb::kWrite ? Kind::kWrite : Kind::kRead, 0, address, value};
    }
  }

  void report_read(const HostStatement& read, std::uint64_t data, bool matches) const {
    if (!matches) {
      throw Error(fmt::format("read 0x{:X} at {} gave 0x{:02X}, and not 0x{:02X}", read.address,
                              line_of(at_), data, read.value));
    }
    if (read.mask == 0)
      output_(fmt::format("{}: read 0x{:X} = 0x{:02X}\n", line_of(at_), read.address, data));
  }

  // After one idle bit, each byte is a start bit, eight bits from the lowest, and a stop bit. Each
  // bit is two steps: its level, and then its time.
  std::optional<HostRequest> next_of_uart(const HostStatement& uart) const {
    constexpr std::size_t kBitsInAFrame = 10;
    const std::size_t bit = step_ / 2;
    if (bit > kBitsInAFrame * uart.text.size()) return std::nullopt;
    const Frequency baud = Frequency::from_hz(static_cast<std::int64_t>(uart.value));
    if (step_ % 2 != 0)
      return HostRequest{Kind::kWaitTime, 0, 0, 0, baud.cycles(bit + 1) - baud.cycles(bit)};
    HostRequest level{Kind::kSet, 0, 0, 1, {}, uart.port};
    if (bit == 0) return level;
    const unsigned byte = static_cast<unsigned char>(uart.text[(bit - 1) / kBitsInAFrame]);
    level.value = (0x200 | byte << 1) >> (bit - 1) % kBitsInAFrame & 1;
    if ((bit - 1) % kBitsInAFrame == 0) level.label = fmt::format("uart 0x{:02X}", byte);
    return level;
  }

  std::string line_of(std::size_t at) const {
    const std::size_t file = std::upper_bound(ends_.begin(), ends_.end(), at) - ends_.begin();
    if (file == files_.size()) return "";
    return fmt::format("{}:{}", printable(files_[file].string()), statements_[at].line);
  }

  std::vector<std::filesystem::path> files_;
  HostOutput output_;
  std::vector<HostStatement> statements_;
  std::vector<std::size_t> ends_;  ///< Of each file's statements.
  std::size_t at_ = 0;
  std::size_t step_ = 0;  ///< How many requests that statement has made.
};

}  // namespace

std::unique_ptr<Program> script_in(const std::vector<std::filesystem::path>& files,
                                   const HostOutput& output) {
  return std::make_unique<Script>(files, output);
}

}  // namespace lcdcheck

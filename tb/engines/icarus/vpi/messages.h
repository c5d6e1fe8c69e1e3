// What `lcdcheck run` and its module within vvp say to each other. vvp's standard input is a
// socket, on which each message is one packet and each Request gets a Reply.
#pragma once

#include <cstdint>
#include <string>

namespace lcdcheck::icarus {

/// Bytes of text may follow a Request or a Reply, up to this many.
inline constexpr int kLongestText = 16384;

enum class Start : std::int32_t { kZero, kUnknown, kRandom };

/// Waits in the socket when vvp starts.
struct Greeting {
  Start start;
  std::uint32_t seed;
  std::int64_t longest_timestamp_ms;  ///< Of processor time.
};

struct Request {
  enum class Kind : std::int32_t {
    kStep,
    kFinish,
    kStop,        ///< The text is the file, and `line` the line.
    kMemoryFile,  ///< The text is a name that $readmem was given, and that of the Reply a path.
    kStuck,
    kFirstSleep,  ///< The text of the Reply is a HostSleep.
    kWakeHost,    ///< The text is a HostView, and that of the Reply a HostSleep and InputChanges.
  };

  Kind kind;
  std::int32_t line;
  std::int32_t aval;
  std::int32_t bval;
  std::int64_t now_ps;
};

/// These are as the rig's Host has them.
struct HostView {
  std::uint64_t flags;
  std::uint64_t data;
};
struct HostSleep {
  std::int64_t until_ps;  ///< Negative for never.
  std::uint64_t mask;
  std::uint64_t levels;
};
struct InputChange {
  std::uint64_t input;
  std::uint64_t value;
};

template <class Message>
std::string bytes_of(const Message& message) {
  return {reinterpret_cast<const char*>(&message), sizeof message};
}

/// `bytes` must hold a whole one from `offset` on.
template <class Message>
Message message_in(const std::string& bytes, std::size_t offset = 0) {
  Message message{};
  bytes.copy(reinterpret_cast<char*>(&message), sizeof message, offset);
  return message;
}

/// What the rig may ask before it replies. Each is answered with one std::int64_t.
enum class Question : std::int32_t {
  kNone,
  kTimestamps,  ///< How many there have been since this was first asked.
  kRememberState,
  kIsInRememberedState,
};

struct Reply {
  std::int32_t answer;
  std::int32_t over;  ///< If not 0, the simulation is to end.
  std::int64_t next_ps;
  Question question = Question::kNone;  ///< With one, the rest is void and another Reply follows.
};

}  // namespace lcdcheck::icarus

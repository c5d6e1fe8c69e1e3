// lcdcheck_run.vpi: the C interface as calls to the rig of `lcdcheck run`, and the system tasks
// that source_edits.cpp puts into a design.

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "lcdcheck/plugin.h"
#include "tb/engines/icarus/vpi/gauge.h"
#include "tb/engines/icarus/vpi/power_up.h"
#include "tb/plugin/vpi/attachment.h"
#include "tb/plugin/vpi/calls.h"

namespace lcdcheck::icarus {
namespace {

constexpr int kStringFunction = 10;  // Icarus's vpiStringFunc.
constexpr int kTickMs = 100;

int connection = -1;
Greeting greeting;
Reply reply;
std::string reply_text;

template <class Message>
void exchange(const Message& message, std::string text = "") {
  text.resize(std::min<std::size_t>(text.size(), kLongestText));
  text.insert(0, reinterpret_cast<const char*>(&message), sizeof message);
  std::array<char, sizeof reply + kLongestText> packet;
  ssize_t size = -1;
  while (send(connection, text.data(), text.size(), MSG_NOSIGNAL) < 0 && errno == EINTR) continue;
  while ((size = recv(connection, packet.data(), packet.size(), 0)) < 0 && errno == EINTR) continue;
  if (size < static_cast<ssize_t>(sizeof reply)) std::_Exit(2);
  std::copy_n(packet.begin(), sizeof reply, reinterpret_cast<char*>(&reply));
  reply_text.assign(packet.begin() + sizeof reply, packet.begin() + size);
}

void ask(const Request& request, const std::string& text = "") {
  exchange(request, text);
  while (reply.question != Question::kNone) exchange(answer_to(reply.question));
}

PLI_INT32 end_simulation(p_cb_data /*unused*/ = nullptr) { return vpi_control(vpiFinish, 0), 0; }

void tell_halt(Request::Kind kind) {
  const int line = vpi_get(vpiLineNo, vpi::this_call());
  ask({kind, line, 0, 0, vpi::Clock().now_ps()}, vpi_get_str(vpiFile, vpi::this_call()));
}

PLI_INT32 return_text(std::string text) {
  s_vpi_value value{vpiStringVal, {text.data()}};
  vpi_put_value(vpi::this_call(), &value, nullptr, vpiNoDelay);
  return 0;
}

PLI_INT32 finish(PLI_BYTE8* /*unused*/) {
  return tell_halt(Request::Kind::kFinish), end_simulation();
}
PLI_INT32 stop(PLI_BYTE8* /*unused*/) { return tell_halt(Request::Kind::kStop), end_simulation(); }

// The $error that this is an argument of has yet to print.
PLI_INT32 fail(PLI_BYTE8* /*unused*/) {
  tell_halt(Request::Kind::kStop);
  vpi::call_back(cbAfterDelay, end_simulation);
  return return_text("");
}

PLI_INT32 ignore(PLI_BYTE8* /*unused*/) { return 0; }

PLI_INT32 memory_file(PLI_BYTE8* /*unused*/) {
  const std::string name = vpi::text_of(vpi::all_of(vpiArgument, vpi::this_call()).front());
  ask({Request::Kind::kMemoryFile, 0, 0, 0, vpi::Clock().now_ps()}, name);
  return return_text(reply_text);
}

// A signal handler. The simulator's time is only a number in memory.
void look_for_progress(int /*number*/) {
  static std::uint64_t last_tick = 0;
  static std::int64_t stuck_ms = 0;
  stuck_ms = vpi::ticks() == last_tick ? stuck_ms + kTickMs : 0;
  last_tick = vpi::ticks();
  if (stuck_ms <= greeting.longest_timestamp_ms) return;
  const Request request{Request::Kind::kStuck, 0, 0, 0, vpi::Clock().now_ps()};
  send(connection, &request, sizeof request, MSG_NOSIGNAL);
  std::_Exit(2);
}

PLI_INT32 start_watching(p_cb_data /*unused*/) {
  std::signal(SIGVTALRM, look_for_progress);
  const itimerval timer{{0, kTickMs * 1000}, {0, kTickMs * 1000}};
  setitimer(ITIMER_VIRTUAL, &timer, nullptr);
  return 0;
}

void start_up() {
  vpi::define_attach();
  define_power_up();
  vpi::define("$lcdcheck_finish", finish);
  vpi::define("$lcdcheck_stop", stop);
  vpi::define("$lcdcheck_ignore", ignore);
  vpi::define("$lcdcheck_fail", fail, kStringFunction);
  vpi::define("$lcdcheck_memory_file", memory_file, kStringFunction);

  // The compiler loads this too, to learn what the functions return. It has no socket.
  if (recv(STDIN_FILENO, &greeting, sizeof greeting, MSG_DONTWAIT) != sizeof greeting) return;
  connection = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3);
  if (std::freopen("/dev/null", "r", stdin) == nullptr) std::_Exit(2);
  power_up(greeting);
  vpi::call_back(cbStartOfSimulation, start_watching);
}

}  // namespace
}  // namespace lcdcheck::icarus

// The rig is set up already, and knows its own wiring.
int lcdcheck_open(const char* /*name*/, const char* /*chip*/, int /*db_width*/,
                  const char* /*options*/) {
  return 1;
}

int lcdcheck_step(int /*module*/, long long now_ps, int aval, int bval) {
  using namespace lcdcheck::icarus;
  ask({Request::Kind::kStep, 0, aval, bval, now_ps});
  if (reply.over != 0) end_simulation();
  return reply.answer;
}

long long lcdcheck_next_ps(int /*module*/) { return lcdcheck::icarus::reply.next_ps; }

extern "C" {
void (*vlog_startup_routines[])() = {lcdcheck::icarus::start_up, nullptr};
}

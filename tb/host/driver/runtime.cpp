// <lcdcheck/host.h>, as it is linked into a driver. The driver has a process of its own, so that
// nothing that it does can harm the verdict.

#include <execinfo.h>
#include <fcntl.h>
#include <lcdcheck/host.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include <cerrno>

#include "call.h"

namespace {

using lcdcheck::DriverCall;

int connection = -1;
pid_t driver = 0;  ///< What it forks is not the driver.
int exit_status = 0;

/// `skipped` frames are not the driver's. With `interrupted`, the first that is has made no call.
__attribute__((noinline)) void tell(DriverCall call, int skipped, bool interrupted = false) {
  void* frames[DriverCall::kFrames + 4];
  const int depth = backtrace(frames, DriverCall::kFrames + skipped);
  for (int at = skipped; at < depth; ++at) {
    // A return address may be on the line after its call.
    call.stack[at - skipped] =
        static_cast<char*>(frames[at]) - (interrupted && at == skipped ? 0 : 1);
  }
  // A driver may well have a function of its own called send, or recv.
  while (syscall(SYS_sendto, connection, &call, sizeof call, MSG_NOSIGNAL, nullptr, 0) < 0 &&
         errno == EINTR)
    continue;
}

uint32_t ask(const DriverCall& call) {
  tell(call, 1);
  uint32_t data = 0;
  ssize_t size = 0;
  const auto receive = [&](int flags) {
    size = syscall(SYS_recvfrom, connection, &data, sizeof data, flags, nullptr, nullptr);
    return size >= 0 || (errno != EINTR && errno != EAGAIN);
  };
  static lcdcheck::BriefSpin spin;
  for (bool done = spin.until([&] { return receive(MSG_DONTWAIT); }); !done;) done = receive(0);
  if (size != sizeof data) _exit(1);
  return data;
}

// Before the driver come tell(), this handler, and the kernel's way back.
void on_signal(int number) {
  if (getpid() == driver)
    tell({DriverCall::kSignal, 0, static_cast<uint64_t>(number), {}, {}}, 3, true);
  _exit(1);
}

// Unlike the process's exit status, this has all the bits of what main returned.
void on_driver_exit(int status, void* /*unused*/) { exit_status = status; }

// After the driver's own destructors, which may make calls.
__attribute__((destructor(101))) void finish() {
  fflush(nullptr);
  if (getpid() == driver)
    tell({DriverCall::kExit, 0, static_cast<uint64_t>(exit_status), {}, {}}, 1);
}

// Before the constructors of the driver's own objects, which may make calls.
__attribute__((constructor(101))) void start() {
  driver = getpid();
  connection = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3);
  if (freopen("/dev/null", "r", stdin) == nullptr) _exit(1);
  setvbuf(stdout, nullptr, _IONBF, 0);
  on_exit(on_driver_exit, nullptr);

  // The first backtrace loads a library, which a handler must not do. The handler has a stack of
  // its own, since endless recursion is one way to crash.
  void* frame = nullptr;
  backtrace(&frame, 1);
  static char room[1 << 16];
  const stack_t stack{room, 0, sizeof room};
  sigaltstack(&stack, nullptr);
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_ONSTACK;
  static constexpr int kSignals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGXCPU};
  for (const int number : kSignals) sigaction(number, &action, nullptr);
}

int pass_over(const char* sleeper) {
  static bool told = false;
  if (!told)
    fprintf(stderr, "%s takes no simulated time; call lcdcheck_wait_ns instead\n", sleeper);
  told = true;
  return 0;
}

}  // namespace

// These take the place of the C library's, unless the driver has its own.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the library's are reserved.
extern "C" {
__attribute__((weak)) unsigned sleep(unsigned /*unused*/) { return pass_over("sleep"); }
__attribute__((weak)) int usleep(useconds_t /*unused*/) { return pass_over("usleep"); }
__attribute__((weak)) int nanosleep(const timespec* /*unused*/, timespec* /*unused*/) {
  return pass_over("nanosleep");
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

void lcdcheck_write(uint32_t address, uint32_t value) {
  ask({DriverCall::kWrite, address, value, {}, {}});
}

uint32_t lcdcheck_read(uint32_t address) { return ask({DriverCall::kRead, address, 0, {}, {}}); }

void lcdcheck_wait_ns(uint64_t nanoseconds) {
  ask({DriverCall::kWaitTime, 0, nanoseconds, {}, {}});
}

void lcdcheck_wait_port(const char* port) {
  DriverCall call{DriverCall::kWaitPort, 0, 0, {}, {}};
  strncpy(call.port, port, sizeof call.port - 1);
  ask(call);
}

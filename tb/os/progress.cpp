#include "tb/os/progress.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <utility>

#include "tb/os/progress_text.h"

namespace lcdcheck {
namespace {

using SteadyClock = std::chrono::steady_clock;
using Moment = SteadyClock::time_point;

constexpr std::chrono::milliseconds kBetweenDrawings{180};

/// All that the signal handlers use.
struct Noticeboard {
  std::atomic<StatusLine*> line{nullptr};
  pid_t owner = 0;  ///< A forked copy has no line of its own.
  std::atomic<Moment> next_drawing{Moment()};

  std::atomic<const char*> stage{""};
  std::atomic<Moment> began{Moment()};
  std::atomic<double> share{0};
  std::atomic<const Progress::Simulation*> simulation{nullptr};
  std::atomic<std::int64_t> now_ps{-1};
} noticeboard;

void hear_simulator(int /*number*/, siginfo_t* word, void* /*context*/) {
  if (word->si_code != SI_QUEUE) return;
  Progress::reach(Time::from_ps(reinterpret_cast<std::intptr_t>(word->si_value.sival_ptr)));
}

}  // namespace

Progress::Progress(std::chrono::milliseconds delay) {
  if (!StatusLine::is_possible()) return;
  begin("starting");
  noticeboard.owner = getpid();
  noticeboard.next_drawing = SteadyClock::now() + delay;
  noticeboard.line = &line_.emplace();

  // With no handler this signal is ignored, so a simulator need not know whether anyone listens.
  struct sigaction action {};
  action.sa_sigaction = hear_simulator;
  action.sa_flags = SA_SIGINFO | SA_RESTART;
  sigaction(SIGURG, &action, nullptr);
}

Progress::~Progress() { withdraw(); }

void Progress::begin(const char* stage) {
  noticeboard.now_ps = -1;
  noticeboard.share = 0;
  noticeboard.began = SteadyClock::now();
  noticeboard.stage = stage;
}

void Progress::reach(double share) { noticeboard.share = share; }

Progress::Simulation::Simulation(Time end, bool may_end_sooner,
                                 std::function<std::uint64_t()> transfers)
    : end_(end), may_end_sooner_(may_end_sooner), transfers_(std::move(transfers)) {
  begin("starting the simulator");
  noticeboard.simulation = this;
}

Progress::Simulation::~Simulation() {
  noticeboard.simulation = nullptr;
  begin("preparing the report");
}

void Progress::reach(Time now) {
  if (noticeboard.simulation == nullptr) return;
  if (noticeboard.now_ps < 0) begin("simulating");
  noticeboard.now_ps = now.ps();
}

void Progress::tick() {
  StatusLine* const line = noticeboard.line;
  if (line == nullptr || getpid() != noticeboard.owner) return;
  const Moment now = SteadyClock::now();
  if (now < noticeboard.next_drawing.load()) return;
  noticeboard.next_drawing = now + kBetweenDrawings;

  Headway headway{noticeboard.stage.load(), now - noticeboard.began.load(), noticeboard.share};
  const Time reached = Time::from_ps(noticeboard.now_ps);
  if (const Simulation* run = noticeboard.simulation; run != nullptr && reached >= Time()) {
    headway.simulated = {reached, run->end_, run->may_end_sooner_, run->transfers_()};
  }
  line->show(ProgressText(headway).view());
}

void Progress::withdraw() {
  if (StatusLine* line = noticeboard.line.exchange(nullptr)) line->erase();
}

}  // namespace lcdcheck

// The end of every compiled design's one source file. Before it come Verilator's code for the
// wrapper, Vdesign, and these definitions:
//
//   void set_inputs(Vdesign&, const DesignLink&)
//   LCDCHECK_ONLY_CLOCK   the wrapper's clock, if it has just one
//   LCDCHECK_HOST         if the wrapper has a host's taps
//   LCDCHECK_PLACES       LCDCHECK_PLACE(TOP.name) for each variable that the twin may need
//   LCDCHECK_ROOT_EVAL    if Vdesign::eval has nothing to do but call the root's eval
//   LCDCHECK_FLATTEN      flatten, or nothing for a design too large to compile twice
#pragma once

#include <csetjmp>
#include <cstdio>
#include <cstring>

#include "clock_edges.h"
#include "design_link.h"

namespace lcdcheck {
namespace {

DesignLink* the_link;
std::jmp_buf way_out;

void halt(Halt cause, const char* file, int line, const char* message) {
  if (cause <= the_link->halt) return;
  the_link->halt = cause;
  the_link->explain(the_link->listener, file != nullptr ? file : "", line, message);
}

class Loop final : public CompiledDesign {
 public:
  explicit Loop(VerilatedContext* context) : context_(*context), top_(context, "") {}

  void start() override {
    enter([&] {
      set_inputs(top_, link_);
      top_.eval();
    });
    top_.awake = 1;
    evaluate(0);
  }

  void evaluate(std::int64_t now_ps) override {
    enter([&] {
      move_to(now_ps);
      set_inputs(top_, link_);
      evaluate_again(top_.rootp);
    });
  }

  bool run_clock(ClockEdges& clock, std::int64_t limit_ps) override {
    bool must_meet = true;
    enter([&] { must_meet = run_edges(clock, limit_ps); });
    return must_meet;
  }

  std::int64_t next_delay_ps() override {
    if (!top_.eventsPending()) return INT64_MAX;
    const std::uint64_t next = top_.nextTimeSlot();
    return next < INT64_MAX ? next : INT64_MAX;
  }

  char* state() const override { return reinterpret_cast<char*>(top_.rootp->vlSymsp); }
  std::size_t state_size() const override { return sizeof(Vdesign__Syms); }

  const std::size_t* places() const override {
#define LCDCHECK_PLACE(member) offsetof(Vdesign__Syms, member), sizeof(top_.rootp->vlSymsp->member),
    static const std::size_t kPlaces[] = {LCDCHECK_PLACES SIZE_MAX};
    return kPlaces;
  }

  void end(std::int64_t now_ps) override {
    enter([&] {
      move_to(now_ps + 1);
      context_.time(now_ps);
      top_.final();
#if VM_TRACE
      trace_.close();
#endif
    });
  }

 private:
  // vl_fatal must not return, and no exception gets through Verilator's coroutines.
  template <class Work>
  void enter(Work work) {
    if (link_.halt == Halt::kFailure) return;
    link_.evaluating = true;
    if (setjmp(way_out) == 0) work();
    link_.evaluating = false;
    link_.pins = top_.pins;
#ifdef LCDCHECK_HOST
    link_.host_flags = top_.host_flags;
    link_.host_data = top_.host_data;
#endif
  }

  void evaluate_again(Vdesign___024root* root) {
#ifdef LCDCHECK_ROOT_EVAL
    Vdesign___024root___eval(root);
#else
    top_.eval();
#endif
  }

  // Where a run spends its time. The copies stay in registers, which the members could not: as
  // far as the compiler knows, any byte that the design writes may be one of them.
  __attribute__((noinline, LCDCHECK_FLATTEN)) bool run_edges(ClockEdges& clock,
                                                             std::int64_t limit_ps) {
#ifdef LCDCHECK_ONLY_CLOCK
    ClockEdges edges = clock;
    DesignLink& link = link_;
    VerilatedContext& context = context_;
    auto* const root = top_.rootp;
    const std::uint64_t pins = root->pins;
    const std::uint64_t mask = link.host_mask;
    const std::uint64_t levels = link.host_levels & mask;
    bool must_meet = false;
    while (edges.next_ps < limit_ps && !must_meet) {
      record_until(edges.next_ps);
      link.now_ps = edges.next_ps;
      context.time(edges.next_ps);
      edges.advance();
      root->LCDCHECK_ONLY_CLOCK ^= 1;
      evaluate_again(root);
      must_meet = root->pins != pins || link.halt != Halt::kNone;
#ifdef LCDCHECK_HOST
      must_meet |= (root->host_flags & mask) != levels;
#endif
    }
    *edges.port = root->LCDCHECK_ONLY_CLOCK;
    clock = edges;
    return must_meet;
#else
    return false;
#endif
  }

  void move_to(std::int64_t now_ps) {
    record_until(now_ps);
    link_.now_ps = now_ps;
    context_.time(now_ps);
  }

  // Records the present state, which lasts until `next_ps`. A timestamp may take several
  // evaluations and a VCD takes it once, so each is written only as time moves on.
  void record_until(std::int64_t next_ps) {
#if VM_TRACE
    const std::int64_t now_ps = link_.now_ps;
    if (next_ps == now_ps || next_ps <= link_.trace_from_ps || now_ps > link_.trace_until_ps)
      return;
    if (!trace_.isOpen()) {
      top_.trace(&trace_, 99);
      trace_.open(link_.trace_file);
    }
    trace_.dump(static_cast<std::uint64_t>(std::max(now_ps, link_.trace_from_ps)));
#endif
  }

  DesignLink& link_ = *the_link;
  VerilatedContext& context_;
  Vdesign top_;
#if VM_TRACE
  VerilatedVcdC trace_;
#endif
};

}  // namespace
}  // namespace lcdcheck

std::FILE* lcdcheck_design_output() {
  static std::FILE* const output = [] {
    cookie_io_functions_t functions{};
    functions.write = [](void*, const char* text, std::size_t size) -> ssize_t {
      lcdcheck::the_link->print(lcdcheck::the_link->listener, text, size);
      return size;
    };
    std::FILE* file = fopencookie(nullptr, "w", functions);
    std::setvbuf(file, nullptr, _IONBF, 0);
    return file;
  }();
  return output;
}

std::string lcdcheck_memory_file(const std::string& name) {
  return lcdcheck::the_link->memory_file(lcdcheck::the_link->listener, name.c_str());
}

void vl_finish(const char* file, int line, const char*) {
  lcdcheck::halt(lcdcheck::Halt::kFinish, file, line, "");
}

void vl_stop(const char* file, int line, const char*) {
  lcdcheck::halt(lcdcheck::Halt::kStop, file, line, "");
}

void vl_stop_maybe(const char* file, int line, const char* scope, bool) {
  vl_stop(file, line, scope);
}

void vl_fatal(const char* file, int line, const char*, const char* message) {
  lcdcheck::halt(lcdcheck::Halt::kFailure, file, line, message);
  std::longjmp(lcdcheck::way_out, 1);
}

void vl_warn(const char* file, int line, const char* scope, const char* message) {
  // To Verilator this is only a warning, but the design would run on an empty memory.
  if (std::strstr(message, "file not found") != nullptr) vl_fatal(file, line, scope, message);
  std::fprintf(lcdcheck_design_output(), "%%Warning: %s:%d: %s\n", file, line, message);
}

extern "C" __attribute__((visibility("default"))) lcdcheck::CompiledDesign* lcdcheck_make_design(
    lcdcheck::DesignLink& link) {
  lcdcheck::the_link = &link;
  if (setjmp(lcdcheck::way_out) != 0) return nullptr;
  // Both last as long as the process.
  static VerilatedContext* const context = new VerilatedContext;
  context->commandArgs(link.argument_count, link.arguments);
  context->threads(1);
  context->randSeed(link.random_seed > 0 ? link.random_seed : 1);
  context->randReset(link.random_seed > 0 ? 2 : 0);
  context->traceEverOn(VM_TRACE);
  static lcdcheck::Loop* volatile const loop = new lcdcheck::Loop(context);
  return loop;
}

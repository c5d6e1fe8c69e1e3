#include "tb/engines/verilator/wrapper.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tb/engines/verilator/runtime/design_link.h"

namespace lcdcheck {
namespace {

constexpr int kDbWidth = 8;

using Direction = Signal::Direction;
using Terms = std::vector<std::string>;

/// Writes two modules. The outer holds the LCD's driver of each data port, and the inner, the
/// pads, holds the design's alone: only there can Verilator tell whether the design has let go.
class WrapperText {
 public:
  explicit WrapperText(const Wrapper& wrapper)
      : wrapper_(wrapper),
        top_(wrapper.harness.design.top),
        stimulus_(wrapper.harness.stimulus),
        pins_(wrapper.harness.pins) {
    for (std::size_t port = 0; port < top_.ports.size(); ++port) wire(port);
  }

  std::string text() const {
    return fmt::format(
        "/*verilator tracing_off*/\n"
        "module lcdcheck_pads {parameters}(\n  {pad_ports});\n"
        "{pad_body}"
        "/*verilator tracing_on*/\n"
        "  {top} {overrides} {top} (\n    {connections});\n"
        "/*verilator tracing_off*/\n"
        "endmodule\n\n"
        "module {name} {parameters}(\n  {ports});\n"
        "{body}"
        "  assign pins = {pins};\n"
        "/*verilator tracing_on*/\n"
        "  lcdcheck_pads {overrides} pads (.*);\n"
        "endmodule\n",
        fmt::arg("name", kWrapperModule), fmt::arg("top", escaped(top_.name)),
        fmt::arg("parameters", for_parameters("parameter {0} = 0")),
        fmt::arg("overrides", for_parameters(".{0}({0})")),
        fmt::arg("pad_ports", fmt::join(pad_ports_, ",\n  ")), fmt::arg("pad_body", pad_body_),
        fmt::arg("connections", fmt::join(connections_, ",\n    ")),
        fmt::arg("ports", fmt::join(outer_ports(), ",\n  ")), fmt::arg("body", body_),
        fmt::arg("pins", pin_word()));
  }

 private:
  const Signal& port_at(std::size_t port) const { return top_.ports[port]; }

  template <class Sources>
  static bool any_on(std::size_t port, const Sources& sources, std::size_t count) {
    return std::any_of(sources.begin(), sources.begin() + count, [&](const PinSource& source) {
      return is_wired_to_signal(source) && source.signal == port;
    });
  }

  void wire(std::size_t port) {
    const Signal& signal = port_at(port);
    const bool input = signal.direction == Direction::kInput;
    const bool used = input || any_on(port, pins_.pins, kPinCount) ||
                      any_on(port, pins_.db_oe, kDbWidth) || any_on(port, pins_.db_in, kDbWidth);
    if (!signal.logic || !used) {
      connections_.push_back(fmt::format(".{}()", escaped(signal.name)));
      return;
    }
    const std::string range = fmt::format("[{}:0]", signal.width() - 1);
    connections_.push_back(fmt::format(".{}(port_{})", escaped(signal.name), port));
    pad_ports_.push_back(fmt::format("{} wire {} port_{}", input ? "input" : "inout", range, port));
    body_ += fmt::format("  wire {} port_{};\n", range, port);

    if (input) {
      body_ += fmt::format("  assign port_{} = {};\n", port, stimulus_for(port));
    } else if (signal.direction == Direction::kInout) {
      // Verilator ORs two drivers of one strength. A design that cannot float drives 0 instead.
      body_ += fmt::format("  assign {} port_{} = {};\n", wrapper_.sees_z ? "(weak0, weak1)" : "",
                           port, read_data_for(port));
    }
    if (!input && any_on(port, pins_.pins, kPinCount)) probe(port, range);
  }

  // A bit is driven if a pull-up and a pull-down leave it at the same level.
  void probe(std::size_t port, const std::string& range) {
    pad_ports_.push_back(fmt::format("output wire {} driven_{}", range, port));
    body_ += fmt::format("  wire {} driven_{};\n", range, port);
    pad_body_ += fmt::format(
        "  tri1 {0} up_{1};\n"
        "  tri0 {0} down_{1};\n"
        "  assign up_{1} = port_{1};\n"
        "  assign down_{1} = port_{1};\n"
        "  assign driven_{1} = up_{1} ~^ down_{1};\n",
        range, port);
  }

  std::string stimulus_for(std::size_t port) const {
    Terms terms = stimulus_terms(stimulus_, port, port_at(port).width());
    if (any_on(port, pins_.db_in, kDbWidth)) terms.push_back(read_data_for(port));
    return fmt::to_string(fmt::join(terms, " | "));
  }

  std::string read_data_for(std::size_t port) const {
    Terms bits(port_at(port).width(), "1'b0");
    for (int bit = 0; bit < kDbWidth; ++bit) {
      for (const PinSource& source : {pins_.pins[bit], pins_.db_in[bit]}) {
        if (!is_wired_to_signal(source) || source.signal != port) continue;
        bits[source.offset] = fmt::format("{}db[{}]", source.inverted ? "~" : "", bit);
      }
    }
    if (wrapper_.sees_z || port_at(port).direction == Direction::kInput) return concatenation(bits);
    // Not '0: with R/W tied low that is a constant, which Verilator prefers to any other driver.
    return fmt::format("({} ? {} : 'z)", reading(pins_), concatenation(bits));
  }

  std::string driven(int bit) const {
    const PinSource& data = pins_.pins[bit];
    if (data.kind == PinSource::Kind::kAbsent) return "1'b0";
    if (!wrapper_.shows_drive()) return "!(" + reading(pins_) + ")";
    const PinSource& enable = pins_.db_oe[bit];
    std::string term = enable.kind == PinSource::Kind::kAbsent ? "1'b1" : level_of(enable);
    return term + " & " + not_floating(data);
  }

  std::string not_floating(const PinSource& source) const {
    if (!is_wired_to_signal(source) || port_at(source.signal).direction == Direction::kInput)
      return "1'b1";
    return fmt::format("driven_{}[{}]", source.signal, source.offset);
  }

  std::string pin_word() const {
    Terms bits;
    for (const PinSource& source : pins_.pins) bits.push_back(level_of(source));
    bits.push_back(fmt::format("{}'b0", DesignLink::kDrivenShift - kPinCount));
    for (int bit = 0; bit < kDbWidth; ++bit) bits.push_back(driven(bit));
    for (int pin = kDbWidth; pin < kPinCount; ++pin) bits.push_back(not_floating(pins_.pins[pin]));
    return concatenation(bits);
  }

  Terms outer_ports() const {
    Terms ports = {"input wire [7:0] db", fmt::format("output wire [{}:0] pins",
                                                      DesignLink::kDrivenShift + kPinCount - 1)};
    for (std::size_t i = 0; i < stimulus_.clocks.size(); ++i) {
      ports.push_back(fmt::format("input wire clock_{}", i));
    }
    for (std::size_t i = 0; i < stimulus_.inputs.size(); ++i) {
      const int width = std::min(stimulus_.inputs[i].width, 64);
      ports.push_back(fmt::format("input wire [{}:0] input_{}", width - 1, i));
    }
    return ports;
  }

  // A parameter with no type takes that of its value, so -G means what it would to the design.
  std::string for_parameters(std::string_view pattern) const {
    Terms terms;
    for (const std::string& name : wrapper_.parameters) {
      terms.push_back(fmt::format(fmt::runtime(pattern), escaped(name)));
    }
    return terms.empty() ? "" : fmt::format("#({}) ", fmt::join(terms, ", "));
  }

  const Wrapper& wrapper_;
  const TopModule& top_;
  const Stimulus& stimulus_;
  const PinMap& pins_;
  Terms pad_ports_;
  Terms connections_;
  std::string pad_body_;
  std::string body_;
};

}  // namespace

bool Wrapper::shows_drive() const {
  return harness.has_enable() || (sees_z && !harness.has_input());
}

std::string verilog_of(const Wrapper& wrapper) { return WrapperText(wrapper).text(); }

std::string glue_of(const Wrapper& wrapper) {
  std::string code = "static void set_inputs(Vdesign& top, const lcdcheck::DesignLink& link) {\n";
  for (std::size_t i = 0; i < wrapper.harness.stimulus.clocks.size(); ++i) {
    code += fmt::format("  top.clock_{0} = link.clocks[{0}];\n", i);
  }
  for (std::size_t i = 0; i < wrapper.harness.stimulus.inputs.size(); ++i) {
    code += fmt::format("  top.input_{0} = link.inputs[{0}];\n", i);
  }
  code += "  top.db = link.db;\n}\n";
  if (wrapper.harness.stimulus.clocks.size() == 1) code += "#define LCDCHECK_ONLY_CLOCK clock_0\n";
  return code;
}

}  // namespace lcdcheck

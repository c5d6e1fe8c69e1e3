#include "tests/tb/engines/skip/written_model.h"

#include <cstring>
#include <numeric>
#include <stdexcept>

#include "models/core/text.h"

namespace lcdcheck::skip {
namespace {

std::string class_with(const std::string& name, const std::string& members) {
  return "class " + name + " final {\n  public:\n    " + replaced(members, "; ", ";\n    ") +
         "\n};\n";
}

Program program_of(const ModelCode& model) {
  std::optional<Program> program = read_program(model, {"clock", "pins"});
  if (!program) throw std::length_error("the model is too large");
  return std::move(*program);
}

}  // namespace

WrittenModel::WrittenModel(const Text& text) {
  const std::string headers =
      class_with("Root", "VL_IN8(clock,0,0); VL_OUT64(pins,63,0); " + text.members) +
      class_with("Cell", text.cell) +
      class_with("Vdesign__Syms", "Root TOP; Cell TOP__left; Cell TOP__right;");
  const std::string code = replaced(
      text.functions + "\nvoid Vdesign___024root___eval(Root* vlSelf) {\n " + text.eval + "\n}\n",
      "$", "vlSelf->");
  ModelCode model{code, headers, {}};
  std::size_t size = 0;
  for (const auto& [name, shape] : members_in(headers)) {
    size += -size % shape.bytes;
    places_[name] = {size, shape.bytes};
    model.places.push_back({size, shape.bytes * shape.elements()});
    size += model.places.back().size;
  }
  memory_.resize(size / 8 + 1);
  size = 8 * memory_.size();

  program_ = std::make_unique<Program>(program_of(model));
  variables_ = std::make_unique<Variables>(*program_, bytes(), size, arithmetic_);
  interpreter_ = std::make_unique<Interpreter>(*program_, *variables_, arithmetic_);
  const std::size_t pins = program_->ports.at("pins");
  twin_ = std::make_unique<Twin>(
      program_of(model), Twin::Ports{pins, pins, {program_->ports.at("clock")}}, bytes(), size);
}

WrittenModel::Placed WrittenModel::place_of(const std::string& name, std::size_t element) const {
  const Placed first = places_.at(contains(name, ".") ? name : "TOP." + name);
  return {first.offset + element * first.bytes, first.bytes};
}

std::uint64_t WrittenModel::get(const std::string& name, std::size_t element) const {
  const Placed place = place_of(name, element);
  std::uint64_t value = 0;
  std::memcpy(&value, reinterpret_cast<const char*>(memory_.data()) + place.offset, place.bytes);
  return value;
}

void WrittenModel::set(const std::string& name, std::uint64_t value, std::size_t element) {
  const Placed place = place_of(name, element);
  std::memcpy(bytes() + place.offset, &value, place.bytes);
}

bool WrittenModel::evaluate() {
  variables_->take(now_, false);
  variables_->guess(now_);
  variables_->rewind();
  interpreter_->begin(false);
  interpreter_->evaluate();
  if (interpreter_->horizon() == 0) return false;
  for (const Variables::Cell& cell : variables_->cells())
    std::memcpy(bytes() + cell.offset, &(*variables_)[cell.slot].bits, cell.bytes);
  return true;
}

bool WrittenModel::run_quietly(Count cycles) {
  char& clock = bytes()[0];
  const std::uint64_t& pins = memory_[1];
  const std::uint64_t before = pins;
  for (Count edge = 0; edge < 2 * cycles; ++edge) {
    clock ^= 1;
    if (!evaluate() || pins != before) return false;
  }
  return true;
}

Proof WrittenModel::prove(const std::vector<Count>& runs, bool lenient, Count cycles) {
  twin_->variables().take(before_, true);
  if (!run_quietly(cycles * std::accumulate(runs.begin(), runs.end(), Count{0}))) return {};
  return twin_->prove({std::vector<std::uint64_t>(2 * cycles, 1), runs, 0, lenient}, before_);
}

}  // namespace lcdcheck::skip

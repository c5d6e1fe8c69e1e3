#include <algorithm>

#include "models/core/text.h"
#include "tb/engines/verilator/skip/code/function_reader.h"

namespace lcdcheck::skip {

const Node* FunctionReader::statement() {
  const CppTokens start = tokens_;
  try {
    const Deeper deeper(shared_);
    return known_statement();
  } catch (const Unrecognised&) {
    tokens_ = start;
    skip_statement();
    return builder_.unknown().node;
  }
}

const Node* FunctionReader::known_statement() {
  if (tokens_.accept(";") || skip_preamble() || skip_commit()) return builder_.nothing();
  if (tokens_.next() == "{") return block();
  if (tokens_.accept("if")) return branch();
  if (tokens_.next() == "while" || tokens_.next() == "do") return loop();
  if (tokens_.accept("for (int")) return counted_loop();
  if (tokens_.next() == "goto" || tokens_.next() == "return") return exit();
  if (const std::optional<Shape> shape = take_shape(tokens_)) return declaration(*shape);
  return assignment_or_call();
}

// What each function begins with, and variables that only a kUnknown can use.
bool FunctionReader::skip_preamble() {
  if (tokens_.accept("if (false && vlSelf) {}") || tokens_.accept("(void)vlSelf;") ||
      tokens_.accept("auto& vlSelfRef = std::ref(*vlSelf).get();") ||
      tokens_.accept("Vdesign__Syms* const __restrict vlSymsp VL_ATTR_UNUSED = vlSelf->vlSymsp;")) {
    return true;
  }
  if (!tokens_.accept("VL_DEBUG_IF") && !tokens_.accept("std::string")) return false;
  tokens_.skip_group();
  tokens_.expect(";");
  return true;
}

// Newer releases queue the <= to an array that is written in a loop. Adding to the queue is a
// kUnknown, so a proof finds it empty.
bool FunctionReader::skip_commit() {
  CppTokens ahead = tokens_;
  if (!ahead.accept("vlSelfRef.")) ahead.accept("vlSelf->");
  if (!starts_with(ahead.take(), "__VdlyCommitQueue") || !ahead.accept(".commit")) return false;
  ahead.skip_group();
  ahead.expect(";");
  tokens_ = ahead;
  return true;
}

void FunctionReader::skip_statement() {
  if (tokens_.next() == "{") return tokens_.skip_group();
  const bool branches = tokens_.accept("if");
  if (branches || tokens_.accept("while") || tokens_.accept("for")) {
    const Deeper deeper(shared_);
    tokens_.skip_group();
    skip_statement();
    if (branches && tokens_.accept("else")) skip_statement();
    return;
  }
  while (!tokens_.accept(";")) tokens_.skip_group();
}

const Node* FunctionReader::block() {
  tokens_.expect("{");
  const std::size_t outer_names = declared_.size();
  Steps steps;
  while (!tokens_.accept("}")) {
    if (starts_with(tokens_.next(), "__Vlabel")) {
      steps = {builder_.block(steps, label(tokens_.take()))};
      tokens_.expect(":");
    } else {
      steps.push_back(statement());
    }
  }
  for (; declared_.size() > outer_names; declared_.pop_back()) locals_.erase(declared_.back());
  return builder_.block(steps);
}

const Node* FunctionReader::branch() {
  if (accept_switch_of_assertions()) return assertion();
  const Expression condition = bracketed();
  const Node* const then = statement();
  return builder_.branch(condition, then,
                         tokens_.accept("else") ? statement() : builder_.nothing());
}

bool FunctionReader::accept_switch_of_assertions() {
  CppTokens ahead = tokens_;
  if (!ahead.accept("(vlSymsp->_vm_contextp__->")) return false;
  const std::string_view query = ahead.take();
  if (query != "assertOn" && query != "assertOnGet" && query != "assertCtlGet") return false;
  ahead.skip_group();
  ahead.expect(")");
  tokens_ = ahead;
  return true;
}

// The switch is outside the model. It does not matter, if all that an assertion can do is to reach
// a kUnknown.
const Node* FunctionReader::assertion() {
  const std::size_t first_of_its_own = builder_.next_array();
  const Node* const check = statement();
  if (check->first_written < std::max<std::size_t>(first_of_its_own, 1) || tokens_.next() == "else")
    throw Unrecognised();
  return check;
}

const Node* FunctionReader::loop() {
  if (tokens_.accept("while")) {
    const Expression condition = bracketed();
    return builder_.loop(condition, statement());
  }
  tokens_.expect("do");
  const Node* const body = statement();
  tokens_.expect("while");
  const Expression condition = bracketed();
  tokens_.expect(";");
  return builder_.block({body, builder_.loop(condition, body)});
}

// What clears an array that is local.
const Node* FunctionReader::counted_loop() {
  const std::string_view name = tokens_.take_name();
  tokens_.expect("= 0; " + std::string(name) + " <");
  const Expression end = literal();
  tokens_.expect("; ++" + std::string(name) + ")");
  const Reference counter = builder_.local({Shape::Kind::kNumber, 4});
  const Expression count{builder_.load(counter).node, Expression::Type::kNaturalInt, INT32_MAX};
  if (end.type != count.type || locals_.count(name) != 0 || !constants_.emplace(name, count).second)
    throw Unrecognised();
  const Node* const body = statement();
  constants_.erase(name);
  const Node* const step = builder_.store(counter, builder_.binary("+", count, builder_.number(1)));
  return builder_.block(
      {builder_.store(counter, builder_.number(0)),
       builder_.loop(builder_.binary("<", count, end), builder_.block({body, step}))});
}

// Verilator's gotos only leave blocks. Any other would find no block to leave, and so end a proof.
const Node* FunctionReader::exit() {
  Steps steps;
  const std::string_view name = tokens_.accept("goto") ? tokens_.take_name() : tokens_.take();
  if (name == "return" && result_) steps.push_back(builder_.store(*result_, expression()));
  tokens_.expect(";");
  steps.push_back(builder_.jump(label(name)));
  return builder_.block(steps);
}

std::size_t FunctionReader::label(std::string_view name) {
  std::size_t& number = labels_[name];
  if (number == 0) number = builder_.new_label();
  return number;
}

const Node* FunctionReader::declaration(const Shape& shape) {
  const std::string_view name = tokens_.take_name();
  const Reference local = builder_.local(shape);
  const Node* const start =
      tokens_.accept("=") ? builder_.store(local, expression()) : builder_.nothing();
  tokens_.expect(";");
  if (constants_.count(name) != 0 || !locals_.emplace(name, local).second) throw Unrecognised();
  declared_.push_back(name);
  return start;
}

const Node* FunctionReader::assignment_or_call() {
  const Node* step = nullptr;
  if (tokens_.at_call()) {
    step = named().node;
  } else if (const Reference target = reference(); tokens_.accept(".")) {
    step = method(target).node;
  } else {
    tokens_.expect("=");
    step = target.shape.dimensions.empty() ? builder_.store(target, expression())
                                           : builder_.copy(target, reference());
  }
  tokens_.expect(";");
  return step;
}

}  // namespace lcdcheck::skip

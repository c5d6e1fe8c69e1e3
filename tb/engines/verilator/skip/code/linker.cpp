#include "tb/engines/verilator/skip/code/linker.h"

#include <algorithm>

#include "models/core/text.h"
#include "tb/engines/verilator/skip/code/library.h"

namespace lcdcheck::skip {
namespace {

std::size_t allowance_for(const ModelCode& model) {
  constexpr std::size_t kReadings = 256;
  constexpr std::size_t kMostBytes = std::size_t{1} << 29;
  return std::min(kReadings * (model.code.size() + model.headers.size() + kLibrary.size()),
                  kMostBytes);
}

}  // namespace

Linker::Linker(const ModelCode& model, Builder& builder)
    : builder_(builder), allowance_(allowance_for(model)), tables_(constants_in(model.headers)) {
  note_definitions(model.code);
  note_definitions(kLibrary);
  const std::vector<Member> members = members_in(model.headers);
  if (members.size() != model.places.size()) throw Unrecognised();
  for (std::size_t i = 0; i < members.size(); ++i) {
    const auto& [name, shape] = members[i];
    if (shape.kind == Shape::Kind::kTriggers ||
        shape.bytes * shape.elements() == model.places[i].size) {
      members_.emplace(name, Placed{shape, model.places[i].offset});
    }
  }
}

// A definition begins in the first column, and its first line ends in a brace.
void Linker::note_definitions(std::string_view code) {
  while (!code.empty()) {
    const std::string_view line = code.substr(0, code.find('\n'));
    if (!line.empty() && line.front() != ' ' && line.back() == '{') {
      std::string_view name;
      CppTokens words(line);
      while (words.next() != "(" && words.next() != "=" && !words.next().empty())
        name = words.take();
      if (words.next() == "(") {
        CppTokens start(code, &allowance_);
        while (start.accept("VL_INLINE_OPT") || start.accept("VL_ATTR_COLD")) continue;
        functions_.emplace(name, start);
      } else if (constexpr std::string_view kTable = "extern const "; starts_with(line, kTable)) {
        tables_.emplace(name, code.substr(kTable.size()));
      }
    }
    code.remove_prefix(std::min(line.size() + 1, code.size()));
  }
}

const CppTokens* Linker::function(std::string_view name) const {
  const auto found = functions_.find(name);
  return found != functions_.end() ? &found->second : nullptr;
}

const Reference* Linker::variable(const std::string& name) {
  if (const auto made = variables_.find(name); made != variables_.end()) return &made->second;
  if (const auto found = tables_.find(name); found != tables_.end())
    return &variables_.emplace(name, table(found->second)).first->second;
  const auto member = members_.find(name);
  if (member == members_.end()) return nullptr;
  const auto& [shape, offset] = member->second;
  // No evaluation leaves a trigger set for the next, so how they are laid out need not be known.
  return &(variables_[name] = shape.kind == Shape::Kind::kTriggers ? builder_.local(shape)
                                                                   : builder_.state(shape, offset));
}

bool Linker::has_instance(const std::string& name) const {
  const auto first = members_.lower_bound(name + ".");
  return first != members_.end() && starts_with(first->first, name + ".");
}

Reference Linker::table(std::string_view definition) {
  CppTokens tokens(definition, &allowance_);
  const std::optional<Shape> shape = take_shape(tokens);
  if (!shape) throw Unrecognised();
  tokens.take_name();
  tokens.expect("=");
  std::vector<std::uint64_t> values;
  while (!tokens.accept(";")) {
    if (!tokens.accept("{") && !tokens.accept("}") && !tokens.accept(",") && !take_shape(tokens))
      values.push_back(tokens.take_number());
  }
  return builder_.table(*shape, values);
}

}  // namespace lcdcheck::skip

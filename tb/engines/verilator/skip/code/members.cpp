#include "tb/engines/verilator/skip/code/members.h"

#include <functional>
#include <map>
#include <numeric>

#include "models/core/text.h"

namespace lcdcheck::skip {
namespace {

constexpr std::size_t kMostTriggers = 64;

/// A port is declared by a macro: VL_IN8(name,msb,lsb), or VL_OUTW(name,msb,lsb,words).
std::optional<Member> port_in(CppTokens line) {
  for (const std::string_view macro : {"VL_INOUT", "VL_OUT", "VL_IN"}) {
    if (!starts_with(line.next(), macro)) continue;
    const std::string_view size = line.take().substr(macro.size());
    line.expect("(");
    Member port{std::string(line.take_name()), {Shape::Kind::kNumber, 4}};
    if (size == "W") {
      while (line.accept(",")) port.shape.dimensions = {line.take_number()};
    } else if (!size.empty()) {
      port.shape.bytes = CppTokens(size).take_number() / 8;
    }
    return port;
  }
  return std::nullopt;
}

std::optional<Member> member_in(CppTokens line) try {
  const std::optional<Shape> shape = take_shape(line);
  if (!shape) return port_in(line);
  const std::string name(line.take_name());
  line.expect(";");
  return Member{name, *shape};
} catch (const Unrecognised&) {
  return std::nullopt;
}

/// The lines of each class, up to the first that opens anything but an unnamed struct.
std::map<std::string_view, std::vector<CppTokens>> classes_in(std::string_view headers) {
  std::map<std::string_view, std::vector<CppTokens>> classes;
  std::vector<CppTokens>* lines = nullptr;
  while (!headers.empty()) {
    const std::string_view line = headers.substr(0, headers.find('\n'));
    headers.remove_prefix(std::min(line.size() + 1, headers.size()));
    CppTokens tokens(line);
    if (starts_with(line, "class ") && line.back() == '{') {
      tokens.take();
      tokens.accept("alignas(VL_CACHE_LINE_BYTES)");
      lines = &classes[tokens.next()];
    } else if (starts_with(line, "}") || tokens.next() == "private" ||
               (!line.empty() && line.back() == '{' && !tokens.accept("struct {"))) {
      lines = nullptr;
    } else if (lines != nullptr) {
      lines->push_back(tokens);
    }
  }
  return classes;
}

}  // namespace

std::size_t Shape::elements() const {
  return std::accumulate(dimensions.begin(), dimensions.end(), std::size_t{1}, std::multiplies());
}

std::optional<Shape> take_shape(CppTokens& tokens) {
  if (tokens.accept("bool")) return Shape{Shape::Kind::kBool, 1};
  if (tokens.accept("CData")) return Shape{Shape::Kind::kNumber, 1};
  if (tokens.accept("SData")) return Shape{Shape::Kind::kNumber, 2};
  if (tokens.accept("IData") || tokens.accept("EData")) return Shape{Shape::Kind::kNumber, 4};
  if (tokens.accept("QData")) return Shape{Shape::Kind::kNumber, 8};

  std::optional<Shape> shape;
  if (tokens.accept("VlWide<")) {
    shape = {Shape::Kind::kNumber, 4, {tokens.take_number()}};
  } else if (tokens.accept("VlTriggerVec<")) {
    if (tokens.take_number() > kMostTriggers) throw Unrecognised();
    shape = {Shape::Kind::kTriggers, 8};
  } else if (tokens.accept("VlUnpacked<")) {
    shape = take_shape(tokens);
    if (!shape) throw Unrecognised();
    tokens.expect(",");
    shape->dimensions.insert(shape->dimensions.begin(), tokens.take_number());
  }
  if (shape) tokens.expect(">");
  return shape;
}

std::vector<Member> members_in(std::string_view headers) {
  auto classes = classes_in(headers);
  std::vector<Member> members;
  for (CppTokens line : classes["Vdesign__Syms"]) {
    const auto type = classes.find(line.take());
    const std::string instance(line.take());
    if (type == classes.end() || !starts_with(instance, "TOP") || line.next() != ";") continue;
    for (const CppTokens& declaration : type->second) {
      if (const std::optional<Member> member = member_in(declaration))
        members.push_back({instance + "." + member->name, member->shape});
    }
  }
  return members;
}

std::string places_of(const std::vector<Member>& members) {
  std::string code = "#define LCDCHECK_PLACES";
  for (const Member& member : members) code += " \\\n  LCDCHECK_PLACE(" + member.name + ")";
  return code + "\n";
}

}  // namespace lcdcheck::skip

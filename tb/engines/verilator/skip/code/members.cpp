#include "tb/engines/verilator/skip/code/members.h"

#include <functional>
#include <map>
#include <numeric>

#include "models/core/text.h"

namespace lcdcheck::skip {
namespace {

constexpr std::size_t kMostTriggers = 64;
constexpr std::size_t kMostDimensions = 16;
constexpr std::uint64_t kMostElements = std::uint64_t{1} << 32;
// Of all instances. More would take the compiler longer than they could save.
constexpr std::size_t kMostDeclarations = 200'000;
constexpr std::string_view kConstant = "static constexpr";

void add_dimension(Shape& shape, std::uint64_t size) {
  if (size == 0 || size > kMostElements / shape.elements() ||
      shape.dimensions.size() == kMostDimensions) {
    throw Unrecognised();
  }
  shape.dimensions.insert(shape.dimensions.begin(), size);
}

/// A port is declared by a macro: VL_IN8(name,msb,lsb), or VL_OUTW(name,msb,lsb,words).
std::optional<Member> port_in(CppTokens line) {
  for (const std::string_view macro : {"VL_INOUT", "VL_OUT", "VL_IN"}) {
    if (!starts_with(line.next(), macro)) continue;
    const std::string_view size = line.take().substr(macro.size());
    line.expect("(");
    Member port{std::string(line.take_name()), {Shape::Kind::kNumber, 4}};
    if (size == "W") {
      std::uint64_t words = 0;
      while (line.accept(",")) words = line.take_number();
      add_dimension(port.shape, words);
    } else if (size == "8" || size == "16" || size == "64") {
      port.shape.bytes = CppTokens(size).take_number() / 8;
    } else if (!size.empty()) {
      throw Unrecognised();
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

/// The text from each of its lines on.
using Lines = std::vector<std::string_view>;

/// The public variables of each class come before its destructor, and its user's own C++ after.
std::map<std::string_view, Lines> classes_in(std::string_view headers) {
  std::map<std::string_view, Lines> classes;
  Lines* lines = nullptr;
  while (!headers.empty()) {
    const std::string_view line = headers.substr(0, headers.find('\n'));
    CppTokens tokens(line);
    if (starts_with(line, "class ") && line.back() == '{') {
      tokens.take();
      tokens.accept("alignas(VL_CACHE_LINE_BYTES)");
      lines = &classes[tokens.next()];
    } else if (starts_with(line, "}") || tokens.next() == "~" || tokens.next() == "private" ||
               (!line.empty() && line.back() == '{' && !tokens.accept("struct {") &&
                !tokens.accept(kConstant))) {
      lines = nullptr;
    } else if (lines != nullptr) {
      lines->push_back(headers);
    }
    headers.remove_prefix(std::min(line.size() + 1, headers.size()));
  }
  return classes;
}

CppTokens first_line_of(std::string_view text) {
  return CppTokens(text.substr(0, text.find('\n')));
}

/// Calls `visit` with the name of each instance and a dot, and each line of its class.
template <class Visit>
void for_each_declaration(std::string_view headers, Visit visit) {
  auto classes = classes_in(headers);
  std::size_t count = 0;
  for (const std::string_view text : classes["Vdesign__Syms"]) {
    CppTokens line = first_line_of(text);
    const auto type = classes.find(line.take());
    const std::string instance(line.take());
    if (type == classes.end() || !starts_with(instance, "TOP") || line.next() != ";") continue;
    count += type->second.size();
    if (count > kMostDeclarations) return;
    for (const std::string_view declaration : type->second) visit(instance + ".", declaration);
  }
}

std::optional<Shape> take_element(CppTokens& tokens) {
  if (tokens.accept("bool")) return Shape{Shape::Kind::kBool, 1};
  if (tokens.accept("CData")) return Shape{Shape::Kind::kNumber, 1};
  if (tokens.accept("SData")) return Shape{Shape::Kind::kNumber, 2};
  if (tokens.accept("IData") || tokens.accept("EData")) return Shape{Shape::Kind::kNumber, 4};
  if (tokens.accept("QData")) return Shape{Shape::Kind::kNumber, 8};
  if (tokens.accept("VlTriggerVec<")) {
    if (tokens.take_number() > kMostTriggers) throw Unrecognised();
    tokens.expect(">");
    return Shape{Shape::Kind::kTriggers, 8};
  }
  if (!tokens.accept("VlWide<")) return std::nullopt;
  Shape wide{Shape::Kind::kNumber, 4};
  add_dimension(wide, tokens.take_number());
  tokens.expect(">");
  return wide;
}

}  // namespace

std::size_t Shape::elements() const {
  return std::accumulate(dimensions.begin(), dimensions.end(), std::size_t{1}, std::multiplies());
}

std::optional<Shape> take_shape(CppTokens& tokens) {
  std::size_t arrays = 0;
  while (tokens.accept("VlUnpacked<")) ++arrays;
  std::optional<Shape> shape = take_element(tokens);
  for (; arrays > 0; --arrays) {
    if (!shape || shape->kind == Shape::Kind::kTriggers) throw Unrecognised();
    tokens.expect(",");
    add_dimension(*shape, tokens.take_number());
    tokens.expect(">");
  }
  return shape;
}

std::vector<Member> members_in(std::string_view headers) {
  std::vector<Member> members;
  for_each_declaration(headers, [&](const std::string& instance, std::string_view text) {
    if (const std::optional<Member> member = member_in(first_line_of(text)))
      members.push_back({instance + member->name, member->shape});
  });
  return members;
}

std::map<std::string, std::string_view> constants_in(std::string_view headers) {
  std::map<std::string, std::string_view> constants;
  for_each_declaration(headers, [&](const std::string& instance, std::string_view text) {
    CppTokens line = first_line_of(text);
    if (!line.accept(kConstant) || line.next().empty()) return;
    text.remove_prefix(line.next().data() - text.data());
    std::string_view name;
    while (line.next() != "=" && !line.next().empty()) name = line.take();
    constants.emplace(instance + std::string(name), text);
  });
  return constants;
}

std::string places_of(const std::vector<Member>& members) {
  std::string code = "#define LCDCHECK_PLACES";
  for (const Member& member : members) code += " \\\n  LCDCHECK_PLACE(" + member.name + ")";
  return code + "\n";
}

}  // namespace lcdcheck::skip

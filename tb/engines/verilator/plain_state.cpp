#include "tb/engines/verilator/plain_state.h"

#include <algorithm>
#include <iterator>
#include <set>
#include <sstream>
#include <string>

namespace lcdcheck {
namespace {

// A kind that is missing here costs only time.
constexpr const char* kPlainKinds =
    // Declarations.
    "module iface package instance port modport modportvarref intfref var typedef enumitem range "
    "func task begin scope constpool typetable pull initarray inititem pragma comment "
    "basicdtype refdtype enumdtype structdtype uniondtype memberdtype packarraydtype "
    "unpackarraydtype paramtypedtype ifacerefdtype voiddtype "
    // Processes and statements.
    "always initial initialstatic initialautomatic final sentree senitem contassign assign "
    "assigndly assignalias alias if case caseitem while loop looptest jumpblock jumpgo jumplabel "
    "stmtexpr exprstmt creset funcref taskref arg readmem display sformatf scopename finish stop "
    // Expressions.
    "const varref varxref enumitemref sel arraysel slicesel structsel concat replicate extend "
    "extends cond condbound not and or xor lognot logand logor redand redor redxor negate add sub "
    "mul muls div divs moddiv moddivs pow powss powsu powus shiftl shiftr shiftrs eq neq eqcase "
    "neqcase eqwild neqwild lt lts lte ltes gt gts gte gtes bufif1 countones onehot onehot0 "
    "isunknown clog2 streaml streamr cvtpackstring testplusargs valueplusargs";

std::set<std::string> plain_kinds() {
  std::istringstream words(kPlainKinds);
  return {std::istream_iterator<std::string>(words), {}};
}

class StateSurvey {
 public:
  explicit StateSurvey(const SyntaxTree& tree) {
    for (const SyntaxNode& node : tree) note_string_types(node);
  }

  bool is_plain(const SyntaxNode& node, bool printed = false) const {
    if (printed && (node.kind == "time" || node.kind == "timed")) return true;
    const bool holds_a_string =
        node.kind != "basicdtype" && strings_.count(node.target) != 0 &&
        (node.kind == "var" || node.kind.find("dtype") != std::string::npos);
    return !holds_a_string && kinds_.count(node.kind) != 0 &&
           std::all_of(node.children.begin(), node.children.end(), [&](const SyntaxNode& child) {
             return is_plain(child, node.kind == "display" || (printed && node.kind == "sformatf"));
           });
  }

 private:
  void note_string_types(const SyntaxNode& node) {
    if (node.kind == "basicdtype" && node.detail == "string") strings_.insert(node.id);
    for (const SyntaxNode& child : node.children) note_string_types(child);
  }

  const std::set<std::string> kinds_ = plain_kinds();
  std::set<std::string> strings_;
};

}  // namespace

bool has_plain_state(const SyntaxTree& tree) {
  const StateSurvey survey(tree);
  return std::all_of(tree.begin(), tree.end(),
                     [&](const SyntaxNode& node) { return survey.is_plain(node); });
}

}  // namespace lcdcheck

#include "tb/design/circuit/reach.h"

#include <algorithm>
#include <climits>
#include <unordered_set>
#include <utility>

#include "tb/design/text/literals.h"
#include "tb/design/text/tokens.h"

namespace lcdcheck {
namespace {

/// Whether a node does no more than its children do, or works out a value from them.
bool is_pure(const std::string& kind) {
  static const std::unordered_set<std::string_view> kinds = [] {
    const Tokens words(
        "always initial initialstatic sentree senitem begin caseitem arg const enumitemref sel "
        "arraysel slicesel structsel concat replicate extend extends cond condbound not and or xor "
        "lognot logand logor redand redor redxor negate add sub mul muls div divs moddiv moddivs "
        "pow powss powsu powus shiftl shiftr shiftrs eq neq eqcase neqcase eqwild neqwild lt lts "
        "lte ltes gt gts gte gtes bufif1 countones onehot onehot0 clog2 initarray inititem");
    std::unordered_set<std::string_view> all;
    for (std::size_t at = 0; at < words.size(); ++at) all.insert(words[at]);
    return all;
  }();
  return kinds.count(kind) != 0;
}

const Scope* instance_of(const Scope* scope) {
  while (!scope->is_instance() && scope->parent != nullptr) scope = scope->parent;
  return scope;
}

Variables triggers_of(const Block& block) {
  if (block.kind != Block::Kind::kClocked) return inputs_of(block);
  Variables edges;
  for (const auto& listed : block.listed) edges.insert(listed.first);
  return edges;
}

/// By a variable's number, whether a change of it can lead into a ring of blocks that wake each
/// other, and so may never settle. It peels off, from the far end, all that cannot.
std::vector<bool> leads_into_rings(const Circuit& circuit) {
  std::map<const Block*, int> targets;
  for (const Variable& variable : circuit.variables()) {
    for (const Block* writer : variable.writers) ++targets[writer];
  }
  std::vector<int> woken(circuit.variables().size());
  for (const auto& [block, count] : targets) {
    for (const Variable* trigger : triggers_of(*block)) ++woken[trigger->number];
  }
  std::vector<const Variable*> peeled;
  for (const Variable& variable : circuit.variables()) {
    if (woken[variable.number] == 0) peeled.push_back(&variable);
  }
  for (std::size_t next = 0; next < peeled.size(); ++next) {
    for (const Block* writer : peeled[next]->writers) {
      if (--targets[writer] != 0) continue;
      for (const Variable* trigger : triggers_of(*writer)) {
        if (--woken[trigger->number] == 0) peeled.push_back(trigger);
      }
    }
  }
  return {woken.begin(), woken.end()};
}

/// Some words of an array, or some bits of a vector.
struct Portion {
  const Variable* variable = nullptr;
  std::int64_t first = 0;
  std::int64_t last = INT64_MAX;
};

/// An assignment, a condition, a list of events, or a whole block. If it matters, so does what it
/// reads, and the act that decides whether it is taken.
struct Act {
  Act* decided_by = nullptr;
  std::vector<Portion> reads{};
  std::vector<const Variable*> writes{};
  bool matters = false;
};

class Reach {
 public:
  Reach(const Circuit& circuit, std::set<std::string> far_names)
      : circuit_(circuit), far_names_(std::move(far_names)), writers_(circuit.variables().size()) {}

  Variables all_beyond(const Variables& ends) {
    for (const Block& block : circuit_.blocks()) add_block(block);
    for (const Scope& scope : circuit_.scopes()) add_other_items(scope);
    const std::vector<bool> restless = leads_into_rings(circuit_);
    for (const Variable& variable : circuit_.variables()) {
      if (ends.count(&variable) != 0 || restless[variable.number] ||
          far_names_.count(variable.name()) != 0 || far_names_.count(variable.node->name) != 0)
        outside_.reads.push_back({&variable});
    }
    mark(outside_);
    return spread();
  }

 private:
  void add_block(const Block& block) {
    if (block.is_port()) return add_connection(block);
    scope_ = block.scope;
    // How often other blocks run depends on all that they read.
    splits_ = block.kind == Block::Kind::kClocked;
    Act& act = acts_.emplace_back();
    if (block.kind == Block::Kind::kTimed) mark(act);
    visit(*block.node, act);
  }

  /// A port is one wire with what is outside it, so a second driver on either side reaches both.
  void add_connection(const Block& block) {
    scope_ = block.scope;
    splits_ = false;
    const SyntaxNode& outer = block.node->children[0];
    const bool leads_in = block.kind == Block::Kind::kIntoPort;
    Act& inward = acts_.emplace_back();
    visit(outer, inward);
    if (block.port == nullptr) return mark(inward);
    add_writer({block.port}, inward);
    if (leads_in && block.port->writers.size() == 1) return;
    Act& outward = acts_.emplace_back(Act{nullptr, {{block.port}}});
    write(outer, outward);
  }

  /// Tasks, final blocks, aliases, classes and whatever else is no Block.
  void add_other_items(const Scope& scope) {
    scope_ = &scope;
    splits_ = false;
    const SyntaxNode& node = *scope.node;
    if (node.kind == "func" && far_names_.count(node.name) != 0) visit_children(node, outside_);
    if (scope.procedural) return;
    for (const SyntaxNode& item : node.children) {
      if (!is_one_of(item.kind, {"always", "initial", "initialstatic", "contassign", "instance",
                                 "begin", "func"}))
        visit(item, outside_);
    }
  }

  void visit(const SyntaxNode& node, Act& act) {
    const auto inner = scope_->inner.find(&node);
    const Scope* outer =
        std::exchange(scope_, inner != scope_->inner.end() ? inner->second : scope_);
    if (const Portion portion = portion_of(node); portion.variable != nullptr) {
      act.reads.push_back(portion);
    } else if (is_one_of(node.kind, {"assign", "assigndly", "contassign"}) &&
               node.children.size() == 2) {
      Act& own = act_within(act);
      visit(node.children[0], own);
      write(node.children[1], own);
    } else if (node.kind == "if" || node.kind == "case") {
      visit_children(node, act_within(act));
    } else if (node.kind == "funcref") {
      call(node, act);
    } else if (node.kind == "var" || is_pure(node.kind)) {
      visit_children(node, act);
    } else {
      keep_whole(node, act_within(act));
    }
    scope_ = outer;
  }

  void visit_children(const SyntaxNode& node, Act& act) {
    for (const SyntaxNode& child : node.children) visit(child, act);
  }

  /// A loop is among these, since it might never end without one of its assignments.
  void keep_whole(const SyntaxNode& node, Act& act) {
    if (is_one_of(node.kind, {"varref", "varxref", "membersel"})) far_names_.insert(node.name);
    mark(act);
    const bool splits = std::exchange(splits_, false);
    visit_children(node, act);
    splits_ = splits;
  }

  void write(const SyntaxNode& target, Act& act) {
    if (const Portion portion = portion_of(target); portion.variable != nullptr)
      return add_writer(portion, act);
    if (!is_one_of(target.kind, {"concat", "sel", "arraysel", "slicesel", "structsel"}))
      return keep_whole(target, act);
    for (const SyntaxNode& part : target.children) {
      if (target.kind == "concat" || &part == target.children.data()) {
        write(part, act);
      } else {
        visit(part, act);
      }
    }
  }

  /// The function's statements count as the caller's own.
  void call(const SyntaxNode& node, Act& act) {
    const Scope* function = scope_->scope_at(node.name);
    const auto gives_back = [](const SyntaxNode& item) {
      return item.kind == "var" && item.detail != "input" && !item.detail.empty();
    };
    if (function == nullptr || function->node->kind != "func" || far_names_.count(node.name) != 0)
      return keep_whole(node, act);
    // One of a package may hide that of an instance further up.
    if (instance_of(function) != instance_of(scope_)) mark(act);
    const bool splits = std::exchange(splits_, false);
    for (const SyntaxNode& item : function->node->children) {
      if (item.name != node.name && gives_back(item)) mark(act);
    }
    visit_children(node, act);
    if (entered_.emplace(&act, function).second) {
      const Scope* caller = std::exchange(scope_, function);
      visit_children(*function->node, act);
      scope_ = caller;
    }
    splits_ = splits;
  }

  /// Nothing unless `node` is a variable of this module, or a constant select of one.
  Portion portion_of(const SyntaxNode& node) const {
    if (node.kind == "varref") return {scope_->variable_of(node)};
    if (node.children.size() < 2 || node.children[0].kind != "varref") return {};
    const Variable* variable = scope_->variable_of(node.children[0]);
    if (const auto bits = circuit_.definitions().constant_select(node))
      return {variable, bits->right, bits->left};
    if (node.kind != "arraysel" || node.children[1].kind != "const") return {};
    const std::optional<Literal> literal = literal_of(node.children[1].name);
    const std::int64_t index = literal ? literal->value().value_or(-1) : -1;
    return is_within(index, variable) ? Portion{variable, index, index} : Portion{};
  }

  /// Verilator may take an index that is out of range for another.
  bool is_within(std::int64_t index, const Variable* array) const {
    const SyntaxNode* type =
        array != nullptr ? circuit_.definitions().type_of(*array->node) : nullptr;
    return type != nullptr && type->range && index >= 0 &&
           index <= std::abs(type->range->left - type->range->right);
  }

  Act& act_within(Act& act) { return splits_ ? acts_.emplace_back(Act{&act}) : act; }

  void add_writer(const Portion& portion, Act& act) {
    writers_[portion.variable->number].emplace_back(portion, &act);
    act.writes.push_back(portion.variable);
  }

  void mark(Act& act) {
    if (!std::exchange(act.matters, true)) waiting_.push_back(&act);
  }

  Variables spread() {
    std::vector<bool> reached(writers_.size());
    while (!waiting_.empty()) {
      const Act& act = *waiting_.back();
      waiting_.pop_back();
      if (act.decided_by != nullptr) mark(*act.decided_by);
      for (const Variable* variable : act.writes) reached[variable->number] = true;
      for (const Portion& read : act.reads) {
        reached[read.variable->number] = true;
        mark_writers_of(read);
      }
    }
    Variables rest;
    for (const Variable& variable : circuit_.variables()) {
      if (!reached[variable.number]) rest.insert(&variable);
    }
    return rest;
  }

  void mark_writers_of(const Portion& read) {
    auto& writers = writers_[read.variable->number];
    const auto first = std::partition(writers.begin(), writers.end(), [&](const auto& writer) {
      return writer.first.last < read.first || read.last < writer.first.first;
    });
    for (auto writer = first; writer != writers.end(); ++writer) mark(*writer->second);
    writers.erase(first, writers.end());
  }

  const Circuit& circuit_;
  std::set<std::string> far_names_;
  std::vector<std::vector<std::pair<Portion, Act*>>> writers_;  ///< By a variable's number.
  std::deque<Act> acts_;
  Act outside_;
  std::vector<const Act*> waiting_;
  std::set<std::pair<const Act*, const Scope*>> entered_;
  const Scope* scope_ = nullptr;
  bool splits_ = false;  ///< Whether each statement is an act of its own.
};

}  // namespace

Variables out_of_reach(const Circuit& circuit, const Variables& ends,
                       const std::set<std::string>& far_names) {
  return Reach(circuit, far_names).all_beyond(ends);
}

}  // namespace lcdcheck

#include "tb/design/circuit/block_reader.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "tb/design/text/tokens.h"

namespace lcdcheck {
namespace {

constexpr std::uint64_t kEveryBit = ~std::uint64_t{0};

bool is_reference(const SyntaxNode& node) { return is_one_of(node.kind, {"varref", "varxref"}); }

template <class Set>
void add_to(Set& set, const Set& more) {
  set.insert(more.begin(), more.end());
}

const Scope* task_within(const Scope& scope, const std::string& name) {
  for (const auto& [called, inner] : scope.named) {
    if (inner->parent != &scope) continue;
    const Scope* found = called == name ? inner : task_within(*inner, name);
    if (found != nullptr) return found;
  }
  return nullptr;
}

/// Follows a block's statements in the order in which they run.
class BlockReader {
 public:
  BlockReader(Block block, const Definitions& definitions)
      : block_(std::move(block)), definitions_(definitions), scope_(block_.scope) {}

  Block read_procedure() {
    for (const SyntaxNode& part : block_.node->children) {
      if (part.kind == "sentree") {
        list(part);
      } else {
        visit(part);
      }
    }
    return std::move(block_);
  }

  Block read_assignment(const SyntaxNode& assignment) {
    assign(assignment, Write::Kind::kContinuous);
    return std::move(block_);
  }

  Block read_connection() {
    const SyntaxNode& outside = block_.node->children[0];
    Write model{block_.port, block_.node, Write::Kind::kContinuous, true};
    if (block_.kind == Block::Kind::kIntoPort) {
      visit(outside);
      carry(outside, model);
      if (block_.port != nullptr) block_.writes.push_back(model);
    } else {
      if (block_.port != nullptr) model.carried = {block_.port};
      if (block_.port != nullptr) block_.reads[block_.port] = kEveryBit;
      write(outside, model, {});
    }
    return std::move(block_);
  }

 private:
  /// What holds at one point of the statements.
  struct State {
    Block::Reads sure;  ///< The bits that have been assigned on every way here.
    Variables likely;   ///< The same, if each `case` is full and each loop assigns all the bits.
    Variables pending;  ///< With a `<=` on some way here.
  };

  void list(const SyntaxNode& events) {
    for (const SyntaxNode& event : events.children) {
      if (is_one_of(event.detail, {"pos", "neg"})) block_.kind = Block::Kind::kClocked;
      for (const SyntaxNode& signal : event.children) {
        block_.events.push_back(&signal);
        visit(signal);
      }
    }
    block_.listed = std::exchange(block_.reads, {});
    old_values_.clear();
  }

  void visit(const SyntaxNode& node) {
    const auto inner = scope_->inner.find(&node);
    const Scope* outer =
        std::exchange(scope_, inner != scope_->inner.end() ? inner->second : scope_);
    const std::string& kind = node.kind;
    if (is_one_of(kind, {"delay", "eventcontrol", "wait", "waitfork"}))
      block_.kind = Block::Kind::kTimed;
    if (kind == "delay") block_.delays.push_back(&node);

    if (const auto [variable, bits] = selected_by(node); variable != nullptr) {
      read(variable, bits);
    } else if (is_one_of(kind, {"assign", "assignforce", "contassign"})) {
      assign(node, Write::Kind::kBlocking);
    } else if (kind == "assigndly") {
      assign(node, Write::Kind::kNonblocking);
    } else if (kind == "if" || kind == "case") {
      branch(node);
    } else if (is_one_of(kind, {"while", "loop", "repeat", "foreach"})) {
      loop(node);
    } else if (kind == "taskref" || kind == "funcref") {
      call(node);
    } else if (kind == "readmem" && node.children.size() > 1) {
      write(node.children[1], {nullptr, &node, Write::Kind::kBlocking, false}, {});
    } else if (kind != "display" && kind != "var") {
      visit_children(node);
    }
    scope_ = outer;
  }

  void visit_children(const SyntaxNode& node, std::size_t first = 0) {
    for (std::size_t i = first; i < node.children.size(); ++i) visit(node.children[i]);
  }

  /// A variable, or constant bits of one.
  std::pair<const Variable*, std::uint64_t> selected_by(const SyntaxNode& node) const {
    if (is_reference(node)) return {scope_->variable_of(node), kEveryBit};
    const auto bits = definitions_.constant_select(node);
    const Variable* variable = bits ? scope_->variable_of(node.children[0]) : nullptr;
    if (variable == nullptr || bits->left >= 64) return {};
    return {variable, (kEveryBit >> (63 - bits->left)) & (kEveryBit << bits->right)};
  }

  void read(const Variable* variable, std::uint64_t bits) {
    const auto sure = state_.sure.find(variable);
    if (sure != state_.sure.end()) bits &= ~sure->second;
    if (bits != 0) block_.reads[variable] |= bits;
    if (assigned_.count(variable) != 0) block_.reread.insert(variable);
    if (state_.likely.count(variable) == 0) old_values_.emplace(variable, statements_);
    history_.push_back(variable);
  }

  void assign(const SyntaxNode& node, Write::Kind kind) {
    if (node.children.size() < 2 || node.children[0].kind == "creset") return;
    ++statements_;
    Write model{nullptr, &node, kind, true};
    model.delayed = node.children.size() > 2;
    if (model.delayed && kind == Write::Kind::kBlocking) block_.kind = Block::Kind::kTimed;
    visit(node.children[0]);
    carry(node.children[0], model);
    // Of a part, only the very same bits count, since `c[3:1] = c[2:0] ^ g` is a chain.
    model.counts = is_reference(node.children[1]) || node.children[1].kind == "concat" ||
                   selects(node.children[0], selected_by(node.children[1]));
    write(node.children[1], model, worked_out_from(node.children[0], false));
    ++statements_;
  }

  bool selects(const SyntaxNode& value, std::pair<const Variable*, std::uint64_t> bits) const {
    const auto does = [&](const SyntaxNode& part) { return selects(part, bits); };
    return (bits.first != nullptr && selected_by(value) == bits) ||
           std::any_of(value.children.begin(), value.children.end(), does);
  }

  void write(const SyntaxNode& target, Write model, const Variables& operands) {
    if (!is_reference(target)) {
      // Of a select, only the first child is written to.
      const bool parts = target.kind == "concat";
      const auto [variable, bits] = selected_by(target);
      if (variable != nullptr && model.kind == Write::Kind::kBlocking)
        state_.sure[variable] |= bits;
      if (!parts) visit_children(target, 1);
      model.whole &= parts;
      model.counts = model.counts && (parts || &target == &model.node->children[1]);
      for (const SyntaxNode& part : target.children) {
        if (parts || &part == &target.children.front()) write(part, model, operands);
      }
      return;
    }
    const Variable* variable = model.variable = scope_->variable_of(target);
    if (variable == nullptr) return;
    const auto old = old_values_.find(variable);
    model.follows_read = old != old_values_.end() && old->second != statements_;
    model.follows_nonblocking = state_.pending.count(variable) != 0;
    model.counts &= operands.count(variable) != 0;
    block_.writes.push_back(model);
    assigned_.insert(variable);
    if (model.kind == Write::Kind::kNonblocking) {
      state_.pending.insert(variable);
      return;
    }
    if (model.whole) state_.sure[variable] = kEveryBit;
    state_.likely.insert(variable);
    operands_[variable] = operands;
  }

  /// The variables whose values from before this run go into arithmetic in `value`.
  Variables worked_out_from(const SyntaxNode& value, bool in_arithmetic) const {
    Variables operands;
    if (const Variable* variable = scope_->variable_of(value)) {
      const bool assigned = state_.likely.count(variable) != 0;
      if (!assigned && in_arithmetic) operands.insert(variable);
      if (assigned && operands_.count(variable) != 0) operands = operands_.at(variable);
    }
    in_arithmetic |= is_one_of(
        value.kind, {"add", "sub", "mul", "muls", "negate", "not", "xor", "shiftl", "shiftr"});
    for (std::size_t i = value.kind == "cond" ? 1 : 0; i < value.children.size(); ++i)
      add_to(operands, worked_out_from(value.children[i], in_arithmetic));
    return operands;
  }

  void carry(const SyntaxNode& value, Write& write) const {
    const std::string& kind = value.kind;
    write.z |= value.holds('z') || kind == "bufif1";
    write.x |= value.holds('x');
    const Scope* function = kind == "funcref" ? routine_of(value) : nullptr;
    const Variable* variable =
        function != nullptr ? function->variable_at(value.name) : scope_->variable_of(value);
    if (variable != nullptr) write.carried.insert(variable);
    // Verilator makes `on ? 1'b1 : 1'bz` into `on | 1'bz`.
    const bool folded =
        is_one_of(kind, {"and", "or", "logand", "logor"}) && definitions_.width_of(value) == 1;
    const bool chooses = kind == "cond" || kind == "bufif1";
    const bool passes = is_one_of(kind, {"sel", "arraysel", "replicate", "extend", "extends"});
    for (std::size_t i = 0; i < value.children.size(); ++i) {
      if (kind == "concat" ||
          (folded &&
           is_one_of(value.children[i].kind, {"const", "and", "or", "logand", "logor"})) ||
          (chooses && i > 0) || (passes && i == 0))
        carry(value.children[i], write);
    }
  }

  void join(std::optional<State>& after) {
    if (!after) after = state_;
    for (auto& [variable, bits] : after->sure) bits &= state_.sure[variable];
    Variables both;
    std::set_intersection(after->likely.begin(), after->likely.end(), state_.likely.begin(),
                          state_.likely.end(), std::inserter(both, both.end()), ByNumber());
    after->likely = std::move(both);
    add_to(after->pending, state_.pending);
  }

  void branch(const SyntaxNode& node) {
    if (node.children.empty()) return;
    visit(node.children[0]);
    // Verilator wraps a `unique if` in a test that just one of its conditions holds.
    const bool ends_a_chain = &node == chained_ || node.children[0].kind == "onehot";
    const State before = state_;
    std::optional<State> after;
    int arms = 0;
    for (std::size_t arm = 1; arm < node.children.size(); ++arm) {
      const std::vector<SyntaxNode>& statements = node.children[arm].children;
      if (node.kind == "if" && statements.empty()) continue;
      if (node.kind == "if" && arm == 2 && statements.size() == 1) chained_ = statements.data();
      visit(node.children[arm]);
      join(after);
      state_ = before;
      ++arms;
    }
    // A chain of `else if` is taken to be full, as a `case` is.
    if (arms == 0 || (arms == 1 && !ends_a_chain)) join(after);
    state_ = std::move(*after);
    // The tree does not say whether a `case` has a default.
    if (node.kind == "case" || arms < 2) state_.sure = before.sure;
  }

  /// How far the reading had come at some point.
  struct Mark {
    std::size_t reads;
    std::size_t writes;
  };

  Mark mark() const { return {history_.size(), block_.writes.size()}; }

  /// Takes note that the statements between two marks run once more.
  void repeat(Mark from, Mark to) {
    for (std::size_t i = from.reads; i < to.reads; ++i) {
      if (assigned_.count(history_[i]) != 0) block_.reread.insert(history_[i]);
    }
    for (std::size_t i = from.writes; i < to.writes; ++i) {
      Write& write = block_.writes[i];
      write.follows_nonblocking |= state_.pending.count(write.variable) != 0;
      (write.kind == Write::Kind::kNonblocking ? state_.pending : state_.likely)
          .insert(write.variable);
    }
  }

  void loop(const SyntaxNode& node) {
    const Block::Reads sure = state_.sure;
    const Mark start = mark();
    visit_children(node);
    repeat(start, mark());
    state_.sure = sure;
  }

  const Scope* routine_of(const SyntaxNode& call) const {
    const Scope* found =
        scope_->scope_at(call.scope.empty() ? call.name : call.scope + "." + call.name);
    // The XML leaves out the path of a task that is called in another instance.
    if (found == nullptr && call.kind == "taskref") found = task_within(*block_.scope, call.name);
    return found != nullptr && is_one_of(found->node->kind, {"task", "func"}) ? found : nullptr;
  }

  void call(const SyntaxNode& node) {
    const Scope* routine = routine_of(node);
    if (routine == nullptr) return visit_children(node);
    std::vector<std::pair<const Variable*, const SyntaxNode*>> arguments;
    for (const SyntaxNode& item : routine->node->children) {
      if (item.kind != "var" || item.name == node.name ||
          !is_one_of(item.detail, {"input", "output", "inout", "ref"}))
        continue;
      if (arguments.size() == node.children.size()) break;
      arguments.emplace_back(routine->variables.at(item.name), &node.children[arguments.size()]);
    }
    for (const auto& [formal, actual] : arguments) {
      if (formal->is("output")) continue;
      Write model{formal, &node, Write::Kind::kBlocking, true};
      visit(*actual);
      for (const SyntaxNode& value : actual->children) carry(value, model);
      block_.writes.push_back(model);
      state_.sure[formal] = kEveryBit;
      state_.likely.insert(formal);
    }
    enter(*routine);
    for (const auto& [formal, actual] : arguments) {
      if (formal->is("input") || actual->children.empty()) continue;
      write(actual->children[0], {nullptr, &node, Write::Kind::kBlocking, true, {formal}}, {});
    }
  }

  void enter(const Scope& routine) {
    const auto [seen, is_new] = entered_.try_emplace(&routine, mark(), mark());
    if (!is_new) return repeat(seen->second.first, seen->second.second);
    block_.routines.push_back(routine.node);
    const Scope* caller = std::exchange(scope_, &routine);
    visit_children(*routine.node);
    scope_ = caller;
    seen->second.second = mark();
  }

  Block block_;
  const Definitions& definitions_;
  const Scope* scope_;
  State state_;
  const SyntaxNode* chained_ = nullptr;  ///< The last statement that was all of an `else`.
  Variables assigned_;
  std::vector<const Variable*> history_;  ///< Of the reads.
  std::size_t statements_ = 0;
  std::map<const Variable*, std::size_t> old_values_;  ///< The statement that first read each.
  std::map<const Variable*, Variables> operands_;      ///< Of each variable's last assignment.
  std::map<const Scope*, std::pair<Mark, Mark>> entered_;
};

}  // namespace

std::optional<Block> block_of(const SyntaxNode& item, const Scope& scope,
                              const Definitions& definitions) {
  using Kind = Block::Kind;
  const auto reader = [&](Kind kind) { return BlockReader({kind, &item, &scope}, definitions); };
  if (item.kind == "contassign") return reader(Kind::kContinuous).read_assignment(item);
  if (item.kind == "always") return reader(Kind::kCombinational).read_procedure();
  if (item.kind == "pull") return reader(Kind::kPull).read_procedure();
  if (item.kind != "initial" && item.kind != "initialstatic") return std::nullopt;
  // Verilator makes an `assign` of a constant into an `initial`, at the place of its `=`.
  if (item.kind == "initial" && item.children.size() == 1 && item.children[0].kind == "assign" &&
      item.children[0].line == item.line && item.children[0].column == item.column) {
    return BlockReader({Kind::kContinuous, item.children.data(), &scope}, definitions)
        .read_assignment(item.children[0]);
  }
  return reader(Kind::kInitial).read_procedure();
}

Block connection_of(Block connection, const Definitions& definitions) {
  return BlockReader(std::move(connection), definitions).read_connection();
}

}  // namespace lcdcheck

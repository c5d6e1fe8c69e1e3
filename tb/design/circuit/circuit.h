#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "tb/design/circuit/top_module.h"

// An elaborated design with each instance apart: its variables, and who reads and writes each.

namespace lcdcheck {

struct Block;
struct Scope;

/// A net, a variable or a parameter.
struct Variable {
  std::size_t number;  ///< In the order of declaration.
  const SyntaxNode* node;
  const Scope* scope;
  int width;  ///< 0 unless it is a plain row of bits.
  std::vector<const Block*> writers{};
  std::vector<const Block*> readers{};

  const std::string& name() const { return node->source_name; }
  bool is(std::string_view direction) const { return node->detail == direction; }
};

/// So that no report depends on where things lie in memory.
struct ByNumber {
  bool operator()(const Variable* a, const Variable* b) const { return a->number < b->number; }
};
using Variables = std::set<const Variable*, ByNumber>;

/// An instance, a generate block, a task, a function, or a block of statements with variables.
struct Scope {
  const SyntaxNode* node;
  const Scope* parent;
  std::string name;         ///< May be empty.
  bool procedural = false;  ///< It is, or is within, a task, a function or a block of statements.
  bool in_routine = false;
  bool in_array = false;  ///< It stands for each of an array of instances.
  std::map<std::string, const Variable*> variables{};
  std::map<std::string, const Scope*> named{};  ///< With the interfaces that are on its ports.
  std::map<const SyntaxNode*, const Scope*> inner{};

  bool is_instance() const { return node->kind == "module" || node->kind == "iface"; }

  /// What a "varref" or a "varxref" names. Null if that is in a package or a class.
  const Variable* variable_of(const SyntaxNode& reference) const;
  /// `path` is as Verilog would have it here: "dut.lane[2].e".
  const Variable* variable_at(const std::string& path) const;
  /// A task, a function, an instance or a block that is in sight from here.
  const Scope* scope_at(const std::string& path) const;
};

/// One target of an assignment or a connection.
struct Write {
  enum class Kind { kBlocking, kNonblocking, kContinuous };

  const Variable* variable;
  const SyntaxNode* node;  ///< The assignment, the call or the connection.
  Kind kind;
  bool whole;

  Variables carried{};  ///< Whose bits it may pass on as they are.
  bool z = false;       ///< It may pass on a Z of its own.
  bool x = false;

  bool delayed = false;              ///< With a # of its own.
  bool follows_nonblocking = false;  ///< To the same variable, in one run of its block.
  bool follows_read = false;  ///< An earlier statement has read the value that the variable had.
  bool counts = false;        ///< It works the new value out from that one, as `n = n + 1` does.
};

/// A procedure, an `assign`, or one direction of a port's connection.
struct Block {
  enum class Kind {
    kClocked,
    kCombinational,
    kInitial,  ///< It never waits.
    kTimed,    ///< Any procedure that waits within its statements.
    kContinuous,
    kIntoPort,
    kOutOfPort,
    kPull,
  };

  /// Has a bit for each of a variable's first 64.
  using Reads = std::map<const Variable*, std::uint64_t, ByNumber>;

  Kind kind;
  const SyntaxNode* node;
  const Scope* scope;
  const Variable* port = nullptr;

  std::vector<const SyntaxNode*> events{};  ///< The expressions of its list.
  Reads listed{};
  Reads reads{};       ///< Of values that it may not have assigned itself.
  Variables reread{};  ///< What it may read after assigning it.
  std::vector<Write> writes{};
  std::vector<const SyntaxNode*> routines{};  ///< All that it calls, however indirectly.
  std::vector<const SyntaxNode*> delays{};    ///< Those that are statements.

  bool is_port() const { return kind == Kind::kIntoPort || kind == Kind::kOutOfPort; }
  bool is_wiring() const { return is_port() || kind == Kind::kContinuous; }
  bool writes_as(const Variable* variable, Write::Kind how) const;
};

class Circuit {
 public:
  /// Instances are entered until there are a million variables. With a `top_instance`, the top is
  /// that one of the tree's first module. Throws Error if there is no module.
  explicit Circuit(SyntaxTree tree, const std::string& top_instance = "");
  Circuit(const Circuit&) = delete;
  Circuit& operator=(const Circuit&) = delete;

  /// Whether an instance may have been left out for that reason.
  bool is_cut_short() const;
  const SyntaxTree& tree() const { return tree_; }
  const Definitions& definitions() const { return definitions_; }
  const Scope& root() const { return scopes_.front(); }
  const Scope& top() const { return *top_; }
  /// Each comes before those within it.
  const std::deque<Scope>& scopes() const { return scopes_; }
  const std::deque<Variable>& variables() const { return variables_; }
  const std::deque<Block>& blocks() const { return blocks_; }

 private:
  Scope& open(const SyntaxNode& node, Scope* parent, const SyntaxNode& key,
              const std::string& name);
  void declare_within(const SyntaxNode& node, Scope& scope, bool procedural);
  void connect(const SyntaxNode& instance, const Scope& outer, Scope* inner);
  void add_blocks(Scope& scope);
  void add(Block block);

  SyntaxTree tree_;
  Definitions definitions_;
  std::deque<Scope> scopes_;
  std::map<const Scope*, Scope*> own_;
  std::deque<Variable> variables_;
  std::deque<Block> blocks_;
  const Scope* top_ = nullptr;
};

/// `ends`, and all that leads to them. `sources` gives what leads to a variable by one write.
Variables upstream_of(Variables ends,
                      const std::function<Variables(const Block&, const Write&)>& sources);

/// All that a block's work depends on.
Variables inputs_of(const Block& block);

}  // namespace lcdcheck

#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "tb/engines/verilator/skip/code/linker.h"

namespace lcdcheck::skip {

/// Reads one call of one function, with its parameters bound to that call's arguments. The parts
/// are in statements.cpp, expressions.cpp and calls.cpp. Any of them may throw Unrecognised or
/// TooLarge.
class FunctionReader {
 public:
  struct Shared {
    Builder& builder;
    Linker& linker;
    /// By function and instance, the calls that have no other argument.
    std::map<std::pair<std::string, std::string>, Expression> calls{};
    int depth = 0;
  };

  FunctionReader(Shared& shared, const CppTokens& tokens)
      : shared_(shared), builder_(shared.builder), tokens_(tokens) {}

  /// kUnknown for one that is not recognised, so long as its end can be found.
  const Node* statement();

 private:
  /// Counts one level of nesting while it lives, and refuses one that the stack might not hold.
  class Deeper {
   public:
    explicit Deeper(Shared& shared) : depth_(shared.depth) {
      if (depth_ >= kMostDepth) throw Unrecognised();
      ++depth_;
    }
    ~Deeper() { --depth_; }
    Deeper(const Deeper&) = delete;
    Deeper& operator=(const Deeper&) = delete;

   private:
    static constexpr int kMostDepth = 1000;
    int& depth_;
  };

  const Node* known_statement();
  bool skip_preamble();
  bool skip_commit();
  void skip_statement();
  const Node* block();
  const Node* branch();
  bool accept_switch_of_assertions();
  const Node* assertion();
  const Node* loop();
  const Node* counted_loop();
  const Node* exit();
  const Node* declaration(const Shape& shape);
  const Node* assignment_or_call();
  std::size_t label(std::string_view name);

  Expression expression();
  Expression binary(int least_precedence);
  Expression unary();
  Expression bracketed();
  Expression literal();
  Expression named();
  std::string instance();
  Reference variable();
  Reference reference();

  Expression call(const std::string& name, const Reference* object = nullptr);
  Expression method(const Reference& object);
  Expression method_of_triggers(const Reference& triggers);
  void bind_parameter(FunctionReader& callee, Steps& steps);
  Expression body(const std::optional<Shape>& type);

  Shared& shared_;
  Builder& builder_;
  CppTokens tokens_;

  std::string self_;  ///< The instance that is vlSelf.
  std::unordered_map<std::string_view, Reference> locals_;
  std::vector<std::string_view> declared_;  ///< The names of the locals in scope, in order.
  std::unordered_map<std::string_view, Expression> constants_;
  std::unordered_map<std::string_view, std::size_t> labels_;
  std::optional<Reference> result_;
};

}  // namespace lcdcheck::skip

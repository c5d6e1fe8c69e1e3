#include "tb/engines/verilator/skip/code/function_reader.h"

namespace lcdcheck::skip {

// The caller's tokens are at the arguments. `object` goes before them.
Expression FunctionReader::call(const std::string& name, const Reference* object) {
  const CppTokens* const definition = shared_.linker.function(name);
  if (definition == nullptr) {
    tokens_.skip_group();
    return builder_.unknown();
  }
  FunctionReader callee(shared_, *definition);
  const std::optional<Shape> type = take_shape(callee.tokens_);
  if (!type) callee.tokens_.expect("void");
  callee.tokens_.expect(name + "(");
  if (object != nullptr) {
    callee.tokens_.expect("QData& triggers");
    callee.locals_.emplace("triggers", *object);
    callee.tokens_.accept(",");
  }

  Steps steps;
  tokens_.expect("(");
  while (!callee.tokens_.accept(")")) {
    bind_parameter(callee, steps);
    if (callee.tokens_.accept(",")) tokens_.expect(",");
  }
  tokens_.expect(")");

  if (!callee.locals_.empty() || !callee.constants_.empty())
    return builder_.after(steps, callee.body(type));
  const auto key = std::pair(name, callee.self_);
  if (shared_.calls.count(key) == 0) shared_.calls.emplace(key, callee.body(type));
  return shared_.calls.at(key);
}

Expression FunctionReader::method(const Reference& object) {
  if (object.shape.kind == Shape::Kind::kTriggers) return method_of_triggers(object);
  const bool assigns = tokens_.accept("assign");
  if (!assigns) tokens_.expect("neq");
  tokens_.expect("(");
  const Reference other = reference();
  tokens_.expect(")");
  return assigns ? Expression{builder_.copy(object, other)} : builder_.differ(object, other);
}

// The methods of VlTriggerVec are functions in kLibrary.
Expression FunctionReader::method_of_triggers(const Reference& triggers) {
  std::string name(tokens_.take_name());
  CppTokens ahead = tokens_;
  ahead.expect("(");
  if (name == "set") name = ahead.at_number() ? "setBit" : "thisOr";
  ahead.take();
  if (name != "at" || !ahead.accept(") =")) return call("triggers_" + name, &triggers);

  const Expression bit = builder_.binary("<<", builder_.number(1), bracketed());
  tokens_.expect("=");
  const Expression old = builder_.load(triggers);
  const Expression updated = builder_.choice(expression(), builder_.binary("|", old, bit),
                                             builder_.binary("&", old, builder_.unary("~", bit)));
  return {builder_.store(triggers, updated)};
}

void FunctionReader::bind_parameter(FunctionReader& callee, Steps& steps) {
  CppTokens& parameter = callee.tokens_;
  parameter.accept("const");
  const std::optional<Shape> shape = take_shape(parameter);
  if (!shape) {
    parameter.take_name();
    parameter.expect("* vlSelf");
    const bool is_an_address = tokens_.accept("(&");
    callee.self_ = instance();
    if (is_an_address) tokens_.expect(")");
  } else if (parameter.accept("&")) {
    const Reference argument = builder_.fixed(reference(), steps);
    // C++ would bind a converted copy.
    if (argument.shape.bytes != shape->bytes ||
        argument.shape.dimensions.size() != shape->dimensions.size()) {
      throw Unrecognised();
    }
    callee.locals_.emplace(parameter.take_name(), argument);
  } else if (const Expression value = builder_.converted(expression(), *shape);
             builder_.value_of(value)) {
    callee.constants_.emplace(parameter.take_name(), value);
  } else {
    const Reference copy = builder_.local(*shape);
    steps.push_back(builder_.store(copy, value));
    callee.locals_.emplace(parameter.take_name(), copy);
  }
}

Expression FunctionReader::body(const std::optional<Shape>& type) {
  // With no jump in it, a call can be part of a choice that is put off.
  if (type && tokens_.accept("{ return")) {
    const Expression value = expression();
    tokens_.expect(";");
    return builder_.converted(value, *type);
  }
  if (type) result_ = builder_.local(*type);
  const Node* const statements = block();
  return builder_.after({statements}, result_ ? builder_.load(*result_) : builder_.number(0),
                        labels_["return"]);
}

}  // namespace lcdcheck::skip

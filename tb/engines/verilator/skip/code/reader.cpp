#include "tb/engines/verilator/skip/code/reader.h"

#include "tb/engines/verilator/skip/code/function_reader.h"

namespace lcdcheck::skip {

std::optional<Program> read_program(const ModelCode& model,
                                    const std::vector<std::string>& ports) try {
  Program program;
  Builder builder(program);
  Linker linker(model, builder);
  FunctionReader::Shared shared{builder, linker};
  program.evaluation =
      FunctionReader(shared, CppTokens("Vdesign___024root___eval((&vlSymsp->TOP));")).statement();
  for (const std::string& name : ports) {
    const Reference* const port = linker.variable("TOP." + name);
    if (port != nullptr && port->shape.dimensions.empty())
      program.ports[name] = program.arrays[port->array].first_slot;
  }
  return program;
} catch (const Unrecognised&) {
  return std::nullopt;
} catch (const TooLarge&) {
  return std::nullopt;
}

}  // namespace lcdcheck::skip

#include "tb/design/text/tokens.h"

#include <gmock/gmock.h>

#include "tb/design/interface_ports.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;

std::vector<std::string> tokens_in(std::string_view text) {
  const Tokens tokens(text);
  std::vector<std::string> all;
  for (std::size_t at = 0; at < tokens.size(); ++at) all.emplace_back(tokens[at]);
  return all;
}

TEST(Tokens, LeaveOutSpacesCommentsAndLineDirectives) {
  EXPECT_THAT(tokens_in("`line 1 \"a\" 0\n\\D/I <=8'h 2z; // a\n/* b */$f(\"\\\")\")"),
              ElementsAre("\\D/I", "<=", "8", "'h 2z", ";", "$f", "(", "\"\\\")\"", ")"));
}

TEST(Tokens, EndWithTheTextWhateverIsLeftOpen) {
  const Tokens tokens("f(a[1], {b}) (c \"d");
  EXPECT_EQ(tokens[tokens.after_group(1)], "(");
  EXPECT_EQ(tokens.after_group(tokens.after_group(1)), tokens.size());
  EXPECT_EQ(tokens[tokens.size()], "");
}

TEST(InterfacePorts, AreFoundInTheHeaderOfATop) {
  const std::string verilog = R"(
    interface bus; logic e; endinterface
    module inner(bus b); endmodule
    module top #(parameter P = (1)) (input clk, bus.out left, right, bus whole, output e);
      inner inner(whole);
    endmodule)";
  const std::vector<InterfaceHeader> tops = tops_with_interfaces(verilog, "");
  ASSERT_EQ(tops.size(), 1U);
  std::vector<std::string> ports;
  for (const auto& port : tops[0].ports)
    ports.push_back(port.type + "." + port.modport + " " + port.name);
  EXPECT_THAT(ports, ElementsAre("bus.out left", "bus.out right", "bus. whole"));
  EXPECT_EQ(tops_with_interfaces(verilog, "inner").at(0).module, "inner");
}

}  // namespace
}  // namespace lcdcheck

// The outline of Verilog that edits rest on.

#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tb/design/text/declarations.h"
#include "tb/design/text/literals.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;

TEST(Statement, EndsWhereTheLanguageSays) {
  for (const std::string statement :
       {"if (a) if (b) c = 1; else; else d <= #2 e ? f : g;", "begin : named reg t; end : named",
        "unique case (a) inside 1, b ? 2 : 3: c++; default begin end endcase",
        "for (i = 0; i < 2; i++) @(posedge c) #1.5e-3 wait (d) fork a; join_none",
        "do a = b; while (c);", "check: assert (a) else $error(\";\");"}) {
    const std::string text = statement + " next = 1;";
    const Tokens tokens(text);
    EXPECT_EQ(tokens[statement_at(tokens, 0).end], "next") << statement;
  }
}

TEST(Statement, MayLieAThousandDeepAndHaveAnyNumberOfArms) {
  const auto repeated = [](const std::string& piece, int count) {
    std::string text;
    while (count-- > 0) text += piece;
    return text + ";";
  };
  for (const std::string& text : {repeated("if (a) ", 999), repeated("if (a); else ", 5000)}) {
    EXPECT_EQ(statement_at(Tokens(text), 0).end, Tokens(text).size());
  }
  EXPECT_THROW(statement_at(Tokens(repeated("if (a) ", 1000)), 0), Error);
}

TEST(Assignments, AreToldFromComparisonsAndDeclarations) {
  const Tokens tokens("reg r = 0; if (a <= b) {c, {d[e <= f], g.h}} <= i <= j; k += 1;");
  std::vector<std::string> parts;
  for (const AssignmentText& each : assignments_in(tokens, {0, tokens.size()})) {
    for (const Span part : parts_of(tokens, each.target)) parts.push_back(copy_of(tokens, part));
  }
  EXPECT_THAT(parts, ElementsAre(" c ", " d[e <= f] ", " g.h ", " k "));
}

TEST(Declaration, TakesItsKindFromTheFirstOfItsList) {
  const SourceText text(
      "module m(input a, (* keep *) output reg signed [3:0] b = {1, 2}, c [0:1]); endmodule");
  const DeclarationText last = ports_of(text.tokens(), text.modules().at(0)).at(2);
  EXPECT_EQ(last.twin(text.tokens(), "reg", "t"), " reg signed [3:0] t [0:1] ;");
  EXPECT_EQ(text.tokens()[last.last + 1], "endmodule");
}

TEST(Literal, IsCutOrExtendedAsTheStandardSays) {
  EXPECT_EQ(literal_of("3'b0_101")->written(), "3'b101");
  EXPECT_EQ(literal_of("5'd40")->written(), "5'b01000");
  EXPECT_EQ(literal_of("6'h?")->written('1'), "6'b111111");
  EXPECT_EQ(literal_of("6'b1x")->written(), "6'b00001x");
  EXPECT_EQ(literal_of("'bz")->written('1'), "'1");
  EXPECT_EQ(literal_of("4'shF")->value(), -1);
  EXPECT_FALSE(literal_of("1.5"));
  EXPECT_FALSE(literal_of("65537'b0"));
}

TEST(SourceText, KnowsTheUsersLinesAndTimeScales) {
  const SourceText text(
      "`line 7 \"a.v\" 0\n`timescale 10 us / 100ps\nmodule a; endmodule\n"
      "`line 1 \"b.v\" 0\n/* c */ module b; timeunit 1s; endmodule");
  const ModuleText& second = text.modules().at(1);
  EXPECT_EQ(text.place_of(text.modules().at(0).whole.begin), "a.v:8");
  EXPECT_EQ(text.place_of(second.whole.begin), "b.v:1");
  EXPECT_EQ(text.token_at(5, 9), second.whole.begin);
  EXPECT_EQ(text.modules().at(0).time_scale.unit, -5);
  EXPECT_EQ(second.time_scale.unit, 0);
  EXPECT_EQ(second.time_scale.precision, -10);
}

}  // namespace
}  // namespace lcdcheck

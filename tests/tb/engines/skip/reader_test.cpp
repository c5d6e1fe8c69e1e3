#include <gmock/gmock.h>

#include "tests/tb/engines/skip/written_model.h"

namespace lcdcheck::skip {
namespace {

using ::testing::ElementsAre;

using CData = std::uint8_t;
using SData = std::uint16_t;
using IData = std::uint32_t;
using QData = std::uint64_t;

struct Formula {
  const char* text;
  QData (*compiled)(CData c, SData s, IData i, QData q);
};

// The compiler says what each means, so each is written as a careless reader would get it wrong.
// NOLINTBEGIN
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wparentheses"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#define FORMULA(text)                                                       \
  Formula {                                                                 \
#text, [](CData c, SData s, IData i, QData q) -> QData { return text; } \
  }
// clang-format off
const std::vector<Formula> kUnderstood = {
    FORMULA(c + s), FORMULA(i + i), FORMULA(i + q), FORMULA(i + i + q), FORMULA(q + i + i),
    FORMULA((IData)(c - s)), FORMULA(i - c - s), FORMULA(i * i), FORMULA((QData)(i) * i),
    FORMULA((IData)(~c)), FORMULA(~i), FORMULA(~i & q), FORMULA(~q), FORMULA(-i), FORMULA(- -q),
    FORMULA(!c + !q), FORMULA((CData)(q) + (SData)(i)), FORMULA((CData)(c + 1)),
    FORMULA((bool)(q & 256U)), FORMULA((IData)(q) >> 4U), FORMULA(i << 4U >> 4U),
    FORMULA(1ULL << (63U & c)), FORMULA(1U << (31ULL & q)), FORMULA((c << 8U | c) >> 3U),
    FORMULA(i | c ^ s & q), FORMULA(i + c << 2U), FORMULA(i & c == s), FORMULA(c < s == i < q),
    FORMULA(i / (c + 1) % 7U * 3U), FORMULA(c - s < i), FORMULA(c - 1 == -1), FORMULA(s > c),
    FORMULA(q <= i), FORMULA(q >= i), FORMULA(c || s && i), FORMULA(c && i / c),
    FORMULA(!c || i % c), FORMULA(c ? i : s ? q : 5U), FORMULA((c ? i : 1U) + i),
    FORMULA((c ? i : q) + i), FORMULA(c ? 1U : ~s), FORMULA(010U + 0x10U + 10U)};
// An int that may be negative, where that matters.
const std::vector<Formula> kRefused = {
    FORMULA(c - s), FORMULA(~c & q), FORMULA(c - s < 3), FORMULA((IData)(~c >> 1U)),
    FORMULA((IData)(-c / 2)), FORMULA((IData)(s << 16U >> 16U)), FORMULA(c ? q : -s)};
// clang-format on
#pragma GCC diagnostic pop
// NOLINTEND

WrittenModel::Text text_for(const Formula& formula) {
  return {"QData in; QData out;",
          "CData c = $in; SData s = $in >> 8U; IData i = $in >> 24U; QData q = $in; $out = " +
              std::string(formula.text) + ";"};
}

TEST(Reader, ComputesAsTheCompilerDoes) {
  for (const Formula& formula : kUnderstood) {
    WrittenModel model(text_for(formula));
    for (const QData in : {0ULL, 1ULL, 0x100ULL, ~0ULL, ~0ULL << 8, 0x80'0000'0080'0080ULL,
                           0xFEDC'BA98'7654'3210ULL, 0x0123'4567'89AB'CDEFULL}) {
      model.set("in", in);
      ASSERT_TRUE(model.evaluate()) << formula.text;
      EXPECT_EQ(model.get("out"), formula.compiled(in, in >> 8, in >> 24, in))
          << formula.text << " of " << in;
    }
  }
}

TEST(Reader, RefusesSignedArithmetic) {
  for (const Formula& formula : kRefused)
    EXPECT_FALSE(WrittenModel(text_for(formula)).evaluate()) << formula.text;
}

constexpr const char* kMembers =
    "IData x; IData y; VlUnpacked<CData/*7:0*/, 4> a; VlUnpacked<CData/*7:0*/, 4> b; "
    "VlUnpacked<VlUnpacked<SData, 3>, 2> grid; VlUnpacked<IData, 100> ram; "
    "VlTriggerVec<3> act; VlTriggerVec<3> nba; std::string name; double real;";

/// The value of x afterwards, or none if the statements are not understood.
std::optional<QData> x_after(const std::string& eval, const std::string& functions = "") {
  WrittenModel model({kMembers, eval, functions, "IData n;"});
  return model.evaluate() ? std::optional(model.get("x")) : std::nullopt;
}

TEST(Reader, FollowsBranchesAndLoops) {
  EXPECT_EQ(x_after("if ($y) { $x = 1U; } else if (VL_LIKELY(!$y)) { $x = 2U; } else $x = 3U;"), 2);
  EXPECT_EQ(x_after("if (!$y) if ($y) $x = 1U; else $x = 2U;"), 2);
  EXPECT_EQ(x_after("while ($y < 5U) { $y = $y + 1U; $x = $x + $y; }"), 15);
  EXPECT_EQ(x_after("do { $x = $x + 7U; } while ($y);"), 7);
  EXPECT_EQ(x_after("for (int i = 0; i < 4; ++i) { for (int j = 0; j < 2; ++j) $x = $x + i; }"),
            12);
}

TEST(Reader, AGotoLeavesBlocksAndLoops) {
  EXPECT_EQ(x_after("{ while ($y < 9U) { { $y = $y + 1U; if ($y == 2U) goto __Vlabel2;"
                    "  if ($y == 5U) goto __Vlabel1; $x = $x + $y; __Vlabel2: ; } }"
                    "  $x = 0U; __Vlabel1: ; } $x = $x * 10U;"),
            80);
  EXPECT_EQ(x_after("__Vlabel1: ; $x = $x + 1U; if ($x < 3U) goto __Vlabel1;"), std::nullopt);
}

TEST(Reader, PassesByValueAndByReference) {
  const std::string functions =
      "IData twice(CData n) {\n n = n + n; if (n > 9U) { return n; } return 1U; }\n"
      "VL_INLINE_OPT void bump(Root* vlSelf, CData& n) {\n $y = 0U; n = n + 5U; }\n"
      "VL_ATTR_COLD void count(Root* vlSelf) {\n $x = $x + 1U; return; $x = 0U; }\n";
  EXPECT_EQ(x_after("$y = 200U; $x = twice($y) + twice($x) + $y;", functions), 144 + 1 + 200);
  EXPECT_EQ(x_after("$y = 2U; bump(vlSelf, $a[$y]); $x = $a[2U];", functions), 5);
  EXPECT_EQ(x_after("count(vlSelf); count(vlSelf);", functions), 2);
  EXPECT_EQ(x_after("bump(vlSelf, $x);", functions), std::nullopt);
  EXPECT_EQ(x_after("$x = ([&]() { $y = 4U; }(), $y + 1U);"), 5);
}

TEST(Reader, KeepsInstancesApart) {
  EXPECT_EQ(x_after("step((&vlSymsp->TOP__left)); step((&vlSymsp->TOP__right));"
                    "step((&vlSymsp->TOP__left)); $x = 10U * $__PVT__left->n + "
                    "vlSymsp->TOP__right.n;",
                    "void step(Cell* vlSelf) {\n vlSelfRef.n = vlSelfRef.n + 1U; }\n"),
            21);
}

TEST(Reader, IndexesArraysWithinTheirBounds) {
  EXPECT_EQ(x_after("$y = 1U; $grid[$y][2U] = 70000U; $x = $grid[1U][$y + 1U] + $grid[0U][2U];"),
            70000 - 65536);
  EXPECT_EQ(x_after("$ram[99U] = 6U; $x = $ram[$y + 99U];"), 6);
  EXPECT_EQ(x_after("$a[2U] = 6U; $x = $a[(!$y) << (!$y)];"), 6);
  for (const char* stray : {"$x = $a[4U];", "$a[$y + 4U] = 1U;", "$x = $ram[$a[0U] - 1];"})
    EXPECT_EQ(x_after(stray), std::nullopt) << stray;
}

TEST(Reader, CopiesAndComparesWholeArrays) {
  EXPECT_EQ(x_after("$a[3U] = 9U; $b = $a; $x = $b[3U];"), 9);
  EXPECT_EQ(x_after("$a[3U] = 9U; $y = $a.neq($b); $b.assign($a); $x = 2U * $y + $a.neq($b);"), 2);
  EXPECT_EQ(x_after("$grid[1U][0U] = 1U; $grid[1U][2U] = 8U; $grid[$grid[0U][0U]] = $grid[1U];"
                    "$x = $grid[0U][2U];"),
            8);
  EXPECT_EQ(x_after("$a = $grid[0U];"), std::nullopt);
}

TEST(Reader, ReadsConstantsButNoOtherGlobals) {
  const std::string table = "VlUnpacked<CData/*7:0*/, 2> TABLE = {{\n 3U, 0x4dU\n}};\n";
  EXPECT_EQ(x_after("$x = TABLE[$y + 1U];", "extern const " + table), 0x4D);
  EXPECT_EQ(x_after("$x = TABLE[$y + 1U];", table), std::nullopt);

  WrittenModel model(
      {"IData x; static constexpr VlUnpacked<CData, 2> A = {{\n 1U, 2U\n }}; "
       "static constexpr VlUnpacked<VlWide<3>, 1> B = {{\n {{4U, 5U, 6U}}\n }};",
       "$x = 10U * $A[1U] + $B[0U][2U];"});
  ASSERT_TRUE(model.evaluate());
  EXPECT_EQ(model.get("x"), 26);
}

TEST(Reader, KnowsTheTriggersOfEachRelease) {
  EXPECT_EQ(x_after("$act.at(2U) = !$y; $nba.set($act); $x = $nba.at(2U) + $nba.at(1U);"), 1);
  EXPECT_EQ(x_after("$act.set(1U, !$y); $nba.thisOr($act); $act.clear();"
                    "$x = $nba.word(0U) + $act.any();"),
            2);
}

TEST(Reader, AnEffectOutsideTheModelStopsOnlyAnEvaluationThatReachesIt) {
  for (const std::string effect :
       {R"(VL_WRITEF("}; \" {\n", 32, $x);)", R"(VL_FINISH_MT("a.v", 1, "");)",
        "$x = VL_RANDOM_I();", "$x = 0U & VL_TIME_UNITED_Q(1);", "$x = VL_DIV_III(32, rand(), 0U);",
        "$real = 1.5;", "$x = $real;", "$name = std::string{\"a\"};", "$queue.push_back($x);",
        "$__VdlyCommitQueuea.enqueue($x, 1U);", "++(vlSymsp->__Vcoverage[0]);",
        "{ static IData n = 0U; }", "{ int n; imported(&n); }", "$x += 1U;",
        "for (;;) { $x = 1U; }", "while (1U) {}", "$x = 1U / $y;", "$x = 1U << ($y + 32U);"}) {
    EXPECT_EQ(x_after("if (!$y) { " + effect + " } $x = 3U;"), std::nullopt) << effect;
    EXPECT_EQ(x_after("if ($y) { " + effect + " } $x = 3U;"), 3) << effect;
  }
}

TEST(Reader, AQueueThatNothingAddsToIsEmpty) {
  EXPECT_EQ(x_after("vlSelfRef.__VdlyCommitQueuea.commit(vlSelfRef.a); $x = 3U;"), 3);
}

TEST(Reader, TakesAssertionsToBeOnOnlyWhereThatCannotMatter) {
  const std::string guard = "if (vlSymsp->_vm_contextp__->assertOn()) ";
  EXPECT_EQ(x_after(guard + "{ if (VL_LTS_III(32, 1U, $y)) { VL_STOP_MT(); } } $x = 3U;"), 3);
  for (const char* check : {"{ if (!$y) { VL_STOP_MT(); } }", "{ $y = 1U; }", "{ n = 1U; }",
                            "{ return; }", "{} else { $y = 1U; }"}) {
    EXPECT_EQ(x_after("IData n = 0U; " + guard + check + " $x = n;"), std::nullopt) << check;
  }
}

std::string repeated(const std::string& text, int times) {
  std::string whole;
  for (int i = 0; i < times; ++i) whole += text;
  return whole;
}

TEST(Reader, GivesUpOnWhatIsTooDeep) {
  const auto bracketed = [](int depth) {
    return "$x = " + repeated("(", depth) + "3U" + repeated(")", depth) + ";";
  };
  EXPECT_EQ(x_after(bracketed(900)), 3);
  EXPECT_EQ(x_after(bracketed(100'000)), std::nullopt);
  EXPECT_EQ(x_after("$x = $y" + repeated(" + 1U", 1900) + ";"), 1900);
  EXPECT_EQ(x_after("$x = $y" + repeated(" + 1U", 100'000) + ";"), std::nullopt);
  EXPECT_EQ(x_after(repeated("VlUnpacked<", 100'000) + " v;"), std::nullopt);
  EXPECT_EQ(x_after("VlUnpacked<VlWide<0x100000000>, 0x100000000> v;"), std::nullopt);
}

TEST(Reader, GivesUpOnCallsThatMultiplyWithoutEnd) {
  EXPECT_THROW(x_after("f($x);", "void f(IData n) {\n f(n); f(n); }\n"), std::length_error);
}

TEST(Members, AreThoseThatTheCompilerCanPlace) {
  std::vector<std::string> names;
  for (const Member& member : members_in(R"(
class alignas(VL_CACHE_LINE_BYTES) Root final : public VerilatedModule {
  public:
    Cell* __PVT__cell;
    struct {
        VL_INW(wide,69,0,3);
        CData/*0:0*/ first;
    };
    std::string name;
    VlQueue<IData> queue;
    VlUnpacked<double, 2> reals;
    VlUnpacked<Record__struct__0, 2> records;
    static constexpr IData/*31:0*/ kSize = 4U;
    IData/*31:0*/ last;
    IData method();
    ~Root();
#if 0
    IData of_the_user;
#endif
};
class Object : public VlClass {
  public:
    IData field;
};
class Vdesign__Syms final : public VerilatedSyms {
  public:
    bool __Vm_didInit = false;
    Root TOP;
};
)")) {
    names.push_back(member.name);
  }
  EXPECT_THAT(names, ElementsAre("TOP.wide", "TOP.first", "TOP.last"));
}

}  // namespace
}  // namespace lcdcheck::skip

#include <gtest/gtest.h>

#include <bitset>

#include "tests/tb/engines/skip/written_model.h"

namespace lcdcheck::skip {
namespace {

// Wide enough for any operand, and for what the language says that each operation gives.
__extension__ using Bits = unsigned __int128;
__extension__ using Signed = __int128;

Bits low(Bits value, int bits) { return value & ((Bits{1} << bits) - 1); }
Signed with_sign(Bits value, int bits) { return Signed(value << (128 - bits)) >> (128 - bits); }

struct Call {
  /// Of $a and $b, or of the same as the wide $wa and $wb. The result is its value, or else $w.
  std::string text;
  int bits;  ///< Of each operand.
  int result_bits;
  Bits (*meaning)(Bits a, Bits b);
};

Bits reversed(Bits value, int bits) {
  return bits == 0 ? 0 : (value & 1) << (bits - 1) | reversed(value >> 1, bits - 1);
}
Bits ones_in(Bits value) { return std::bitset<64>(value).count(); }
Bits raised(Bits value, Bits power) { return power == 0 ? 1 : value * raised(value, power - 1); }
Bits inserted(Bits whole, Bits part, int from, int bits) {
  return whole - (low(whole >> from, bits) << from) + (low(part, bits) << from);
}

#define MEANS(value) []([[maybe_unused]] Bits a, [[maybe_unused]] Bits b) -> Bits { return value; }
const std::vector<Call> kCalls = {
    {"VL_EXTENDS_II(32, 9, $a)", 9, 32, MEANS(with_sign(a, 9))},
    {"VL_EXTENDS_QI(64, 9, $a)", 9, 64, MEANS(with_sign(a, 9))},
    {"VL_EXTENDS_QQ(64, 40, $a)", 40, 64, MEANS(with_sign(a, 40))},
    {"VL_LTS_III(32, $a, $b)", 32, 1, MEANS(with_sign(a, 32) < with_sign(b, 32))},
    {"VL_GTS_III(9, $a, $b)", 9, 1, MEANS(with_sign(a, 9) > with_sign(b, 9))},
    {"VL_LTES_III(9, $a, $b)", 9, 1, MEANS(with_sign(a, 9) <= with_sign(b, 9))},
    {"VL_GTES_III(32, $a, $b)", 32, 1, MEANS(with_sign(a, 32) >= with_sign(b, 32))},
    {"VL_LTS_IQQ(64, $a, $b)", 64, 1, MEANS(with_sign(a, 64) < with_sign(b, 64))},
    {"VL_GTS_IQQ(40, $a, $b)", 40, 1, MEANS(with_sign(a, 40) > with_sign(b, 40))},
    {"VL_LTES_IQQ(64, $a, $b)", 64, 1, MEANS(with_sign(a, 64) <= with_sign(b, 64))},
    {"VL_GTES_IQQ(40, $a, $b)", 40, 1, MEANS(with_sign(a, 40) >= with_sign(b, 40))},
    {"VL_MULS_III(9, $a, $b)", 9, 9, MEANS(a* b)},
    {"VL_MULS_QQQ(40, $a, $b)", 40, 40, MEANS(a* b)},
    {"VL_DIV_III(32, $a, $b)", 32, 32, MEANS(b ? a / b : 0)},
    {"VL_DIV_QQQ(64, $a, $b)", 64, 64, MEANS(b ? a / b : 0)},
    {"VL_MODDIV_III(32, $a, $b)", 32, 32, MEANS(b ? a % b : 0)},
    {"VL_MODDIV_QQQ(64, $a, $b)", 64, 64, MEANS(b ? a % b : 0)},
    {"VL_DIVS_III(9, $a, $b)", 9, 9, MEANS(b ? with_sign(a, 9) / with_sign(b, 9) : 0)},
    {"VL_DIVS_QQQ(40, $a, $b)", 40, 40, MEANS(b ? with_sign(a, 40) / with_sign(b, 40) : 0)},
    {"VL_MODDIVS_III(32, $a, $b)", 32, 32, MEANS(b ? with_sign(a, 32) % with_sign(b, 32) : 0)},
    {"VL_MODDIVS_QQQ(64, $a, $b)", 64, 64, MEANS(b ? with_sign(a, 64) % with_sign(b, 64) : 0)},
    {"VL_POW_QQI(64, 64, 4, $a, 15U & $b)", 64, 64, MEANS(raised(a, b & 15))},
    {"VL_POWSS_III(32, 32, 5, $a, 15U & $b, 1, 1)", 32, 32, MEANS(raised(a, b & 15))},
    {"VL_POW_III(32, 32, 4, $a, 15U & $b)", 32, 32, MEANS(raised(a, b & 15))},
    {"VL_CLOG2_I($a)", 32, 32, MEANS(a < 2 ? 0 : 64 - __builtin_clzll(a - 1))},
    {"VL_SHIFTL_III(32, 32, 32, $a, $b)", 32, 32, MEANS(b < 32 ? a << b : 0)},
    {"VL_SHIFTR_III(32, 32, 32, $a, $b)", 32, 32, MEANS(b < 32 ? a >> b : 0)},
    {"VL_SHIFTL_IIQ(32, 32, 64, $a, $b)", 32, 32, MEANS(b < 32 ? a << b : 0)},
    {"VL_SHIFTR_IIQ(32, 32, 64, $a, $b)", 32, 32, MEANS(b < 32 ? a >> b : 0)},
    {"VL_SHIFTL_QQI(64, 64, 7, $a, 127U & $b)", 64, 64, MEANS(a << (b & 127))},
    {"VL_SHIFTR_QQI(64, 64, 7, $a, 127U & $b)", 64, 64, MEANS(a >> (b & 127))},
    {"VL_SHIFTL_QQQ(40, 40, 40, $a, $b)", 40, 64, MEANS(b < 40 ? low(a << b, 40) : 0)},
    {"VL_SHIFTR_QQQ(40, 40, 40, $a, $b)", 40, 64, MEANS(b < 40 ? a >> b : 0)},
    {"VL_SHIFTRS_III(9, 9, 5, $a, 31U & $b)", 9, 9, MEANS(with_sign(a, 9) >> (b & 31))},
    {"VL_SHIFTRS_QQI(64, 64, 6, $a, 63U & $b)", 64, 64, MEANS(with_sign(a, 64) >> (b & 63))},
    {"VL_SHIFTRS_IQI(32, 40, 6, $a, 63U & $b)", 40, 32, MEANS(with_sign(a, 40) >> (b & 63))},
    {"VL_REDXOR_2($a)", 2, 1, MEANS(ones_in(a))},
    {"VL_REDXOR_32($a)", 32, 1, MEANS(ones_in(a))},
    {"VL_REDXOR_64($a)", 64, 1, MEANS(ones_in(a))},
    {"VL_COUNTONES_I($a)", 32, 32, MEANS(ones_in(a))},
    {"VL_COUNTONES_Q($a)", 64, 32, MEANS(ones_in(a))},
    {"VL_ONEHOT_I($a)", 32, 32, MEANS(ones_in(a) == 1)},
    {"VL_ONEHOT0_I($a)", 32, 32, MEANS(ones_in(a) <= 1)},
    {"VL_STREAML_FAST_III(9, $a, 0)", 9, 32, MEANS(reversed(a, 9))},

    {"VL_LT_W(3, $wa, $wb)", 90, 1, MEANS(a < b)},
    {"VL_GT_W(3, $wa, $wb)", 90, 1, MEANS(a > b)},
    {"VL_LTE_W(3, $wa, $wb)", 90, 1, MEANS(a <= b)},
    {"VL_GTE_W(3, $wa, $wb)", 90, 1, MEANS(a >= b)},
    {"VL_LTS_IWW(90, $wa, $wb)", 90, 1, MEANS(with_sign(a, 90) < with_sign(b, 90))},
    {"VL_GTS_IWW(96, $wa, $wb)", 96, 1, MEANS(with_sign(a, 96) > with_sign(b, 96))},
    {"VL_LTES_IWW(90, $wa, $wb)", 90, 1, MEANS(with_sign(a, 90) <= with_sign(b, 90))},
    {"VL_GTES_IWW(90, $wa, $wb)", 90, 1, MEANS(with_sign(a, 90) >= with_sign(b, 90))},
    {"VL_ADD_W(3, $w, $wa, $wb)", 96, 96, MEANS(a + b)},
    {"VL_SUB_W(3, $w, $wa, $wb)", 96, 96, MEANS(a - b)},
    {"VL_NEGATE_W(3, $w, $wa)", 96, 96, MEANS(-a)},
    {"VL_MUL_W(3, $w, $wa, $wb)", 96, 96, MEANS(a* b)},
    {"$wb[0U] = $b | 1U; $wb[1U] = 0U; $wb[2U] = 0U; VL_DIV_WWW(96, $w, $wa, $wb)", 96, 96,
     MEANS(a / low(b | 1, 32))},
    {"$wb[0U] = $b | 1U; $wb[1U] = 0U; $wb[2U] = 0U; VL_MODDIV_WWW(96, $w, $wa, $wb)", 96, 96,
     MEANS(a % low(b | 1, 32))},
    {"VL_EXTEND_WQ(96, 64, $w, $a)", 64, 96, MEANS(a)},
    {"VL_EXTENDS_WI(96, 9, $w, $a)", 9, 96, MEANS(with_sign(a, 9))},
    {"VL_EXTENDS_WQ(96, 64, $w, $a)", 64, 96, MEANS(with_sign(a, 64))},
    {"VL_EXTENDS_WW(96, 70, $w, $wa)", 70, 96, MEANS(with_sign(a, 70))},
    {"VL_SHIFTL_WWI(90, 90, 7, $w, $wa, 127U & $b)", 90, 90, MEANS(a << (b & 127))},
    {"VL_SHIFTR_WWI(90, 90, 7, $w, $wa, 127U & $b)", 90, 96, MEANS(a >> (b & 127))},
    {"VL_ASSIGN_W(96, $w, $wa); VL_ASSIGNSEL_WI(96, 9, 63U & $b, $w, $b)", 96, 96,
     MEANS(inserted(a, b, b & 63, 9))},
    {"$w = $wa; VL_ASSIGNSEL_WQ(96, 40, 31U & $b, $w, $b)", 96, 96,
     MEANS(inserted(a, b, b & 31, 40))},
    {"$w = $wa; VL_ASSIGNSEL_WW(96, 65, 31U & $b, $w, $wb)", 96, 96,
     MEANS(inserted(a, b, b & 31, 65))}};

constexpr const char* kOperands =
    "QData a; QData b; QData out; VlWide<3> wa; VlWide<3> wb; VlWide<3> w;";

void set_operand(WrittenModel& model, const std::string& name, Bits value) {
  model.set(name, value);
  for (int word = 0; word < 3; ++word) model.set("w" + name, value >> 32 * word, word);
}

TEST(Library, GivesWhatTheLanguageSays) {
  const Bits mixed = Bits{0xB7E1'5162'8AED'2A6A} << 64 | 0x243F'6A88'85A3'08D3;
  for (const Call& call : kCalls) {
    const bool is_wide = call.text.find("$w,") != std::string::npos;
    WrittenModel model({kOperands, (is_wide ? "" : "$out = ") + call.text + ";"});
    const Bits sign = Bits{1} << (call.bits - 1);
    const std::vector<Bits> operands = {0, 1, 3, 32, 64, sign - 1, sign, ~Bits{0}, mixed, ~mixed};
    for (std::size_t pair = 0; pair < operands.size() * operands.size(); ++pair) {
      const Bits a = low(operands[pair / operands.size()], call.bits);
      const Bits b = low(operands[pair % operands.size()], call.bits);
      set_operand(model, "a", a);
      set_operand(model, "b", b);
      ASSERT_TRUE(model.evaluate()) << call.text;
      Bits result = model.get("out");
      for (int word = 0; word < 3; ++word) result |= Bits{model.get("w", word)} << 32 * word;
      ASSERT_EQ(low(result, call.result_bits), low(call.meaning(a, b), call.result_bits))
          << call.text << ", pair " << pair;
    }
  }
}

TEST(Library, FindsTheFirstCaseThatMatches) {
  WrittenModel model(
      {kOperands, "$out = VL_MATCHMASKED_I(32, $a, CASES); $b = VL_MATCHMASKED_Q(64, $a, CASES);",
       "extern const VlWide<8> CASES = {{\n 3, 1, 2, 2, 0, 0, 0, 0\n}};\n"});
  model.set("a", 0x2'0000'0002);
  ASSERT_TRUE(model.evaluate());
  EXPECT_EQ(model.get("out"), 1);
  EXPECT_EQ(model.get("b"), 1);
}

TEST(Library, RefusesWhatReleasesDifferOnOrItDoesNotKnow) {
  for (const std::string call :
       {"VL_SHIFTRS_III(32, 32, 32, $a, 32U)", "VL_STREAML_FAST_III(32, $a, 2)",
        "VL_ASSIGNSEL_WI(70, 8, 63U, $w, $a)", "VL_POWSS_III(32, 32, 4, $a, 8U, 1, 1)",
        "$wb[0U] = 1U; $wb[1U] = 1U; VL_DIV_WWW(96, $w, $wa, $wb)"}) {
    EXPECT_FALSE(WrittenModel({kOperands, call + ";"}).evaluate()) << call;
  }
}

}  // namespace
}  // namespace lcdcheck::skip

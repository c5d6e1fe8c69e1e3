#include "tb/engines/verilator/skip/code/library.h"

namespace lcdcheck::skip {

// Each is written to keep a counter linear where it can. Bits above a result's width may differ
// from the library's wherever the generated code does not rely on them. A reference to a wide
// value binds to one of any length.
const std::string_view kLibrary = R"(
// From 5.052 the order of the regions is in the library.
void Vdesign___024root___eval(Vdesign___024root* vlSelf) {
  Vdesign___024root___eval_sample(vlSelf);
  if (Vdesign___024root___eval_ico(vlSelf, 1U)) {
    while (Vdesign___024root___eval_ico(vlSelf, 0U)) {}
  }
  do {
    do {
      do {
        do {
          while (Vdesign___024root___eval_act(vlSelf)) {}
        } while (Vdesign___024root___eval_inact(vlSelf));
      } while (Vdesign___024root___eval_nba(vlSelf));
    } while (Vdesign___024root___eval_obs(vlSelf));
  } while (Vdesign___024root___eval_react(vlSelf));
  Vdesign___024root___eval_postponed(vlSelf);
}

bool triggers_any(QData& triggers) {
  return triggers; }
bool triggers_at(QData& triggers, IData bit) {
  return 1U & triggers >> bit; }
QData triggers_word(QData& triggers, IData zero) {
  return triggers; }
void triggers_clear(QData& triggers) {
  triggers = 0U; }
void triggers_setBit(QData& triggers, IData bit, bool on) {
  triggers = (triggers & ~(1ULL << bit)) | (QData)(on) << bit; }
void triggers_setWord(QData& triggers, IData zero, QData word) {
  triggers = word; }
void triggers_thisOr(QData& triggers, QData& others) {
  triggers = triggers | others; }
void triggers_andNot(QData& triggers, QData& these, QData& those) {
  triggers = these & ~those; }

QData ones(IData bits) {
  return ~0ULL >> (64U - bits); }
QData negative(IData bits, QData a) {
  return a & 1ULL << (bits - 1U); }
QData extended(IData bits, QData a) {
  return a | -negative(bits, a); }
// In the order of the signed values.
QData biased(IData bits, QData a) {
  return ones(bits) & (a + (1ULL << (bits - 1U))); }
QData magnitude(IData bits, QData a) {
  return negative(bits, a) ? -extended(bits, a) : a; }
QData parity(QData a, IData half) {
  return a ^ a >> half; }
// The library gives 0 for the one quotient that overflows its type.
bool overflows(QData a, QData b, IData type_bits) {
  return b == ones(type_bits) && a == 1ULL << (type_bits - 1U); }

IData VL_EXTENDS_II(IData out, IData bits, IData a) {
  return extended(bits, a); }
QData VL_EXTENDS_QI(IData out, IData bits, QData a) {
  return extended(bits, a); }
QData VL_EXTENDS_QQ(IData out, IData bits, QData a) {
  return extended(bits, a); }

IData VL_LTS_IQQ(IData bits, QData a, QData b) {
  return biased(bits, a) < biased(bits, b); }
IData VL_GTS_IQQ(IData bits, QData a, QData b) {
  return biased(bits, a) > biased(bits, b); }
IData VL_LTES_IQQ(IData bits, QData a, QData b) {
  return biased(bits, a) <= biased(bits, b); }
IData VL_GTES_IQQ(IData bits, QData a, QData b) {
  return biased(bits, a) >= biased(bits, b); }
IData VL_LTS_III(IData bits, IData a, IData b) {
  return biased(bits, a) < biased(bits, b); }
IData VL_GTS_III(IData bits, IData a, IData b) {
  return biased(bits, a) > biased(bits, b); }
IData VL_LTES_III(IData bits, IData a, IData b) {
  return biased(bits, a) <= biased(bits, b); }
IData VL_GTES_III(IData bits, IData a, IData b) {
  return biased(bits, a) >= biased(bits, b); }

IData VL_MULS_III(IData bits, IData a, IData b) {
  return extended(bits, a) * extended(bits, b); }
QData VL_MULS_QQQ(IData bits, QData a, QData b) {
  return extended(bits, a) * extended(bits, b); }
IData VL_DIV_III(IData bits, IData a, IData b) {
  return b ? a / b : 0U; }
QData VL_DIV_QQQ(IData bits, QData a, QData b) {
  return b ? a / b : 0U; }
IData VL_MODDIV_III(IData bits, IData a, IData b) {
  return b ? a % b : 0U; }
QData VL_MODDIV_QQQ(IData bits, QData a, QData b) {
  return b ? a % b : 0U; }
QData VL_DIVS_QQQ(IData bits, QData a, QData b) {
  return !b || overflows(a, b, 64U) ? 0U
         : magnitude(bits, a) / magnitude(bits, b) * (negative(bits, a) != negative(bits, b) ? ~0ULL : 1U); }
IData VL_DIVS_III(IData bits, IData a, IData b) {
  return overflows(a, b, 32U) ? 0U : VL_DIVS_QQQ(bits, a, b); }
QData VL_MODDIVS_QQQ(IData bits, QData a, QData b) {
  return b ? magnitude(bits, a) % magnitude(bits, b) * (negative(bits, a) ? ~0ULL : 1U) : 0U; }
IData VL_MODDIVS_III(IData bits, IData a, IData b) {
  return VL_MODDIVS_QQQ(bits, a, b); }

IData VL_SHIFTL_III(IData out, IData bits, IData by_bits, IData a, IData by) {
  return by < 32U ? a << by : 0U; }
IData VL_SHIFTR_III(IData out, IData bits, IData by_bits, IData a, IData by) {
  return by < 32U ? a >> by : 0U; }
QData VL_SHIFTL_QQI(IData out, IData bits, IData by_bits, QData a, IData by) {
  return by < 64U ? a << by : 0U; }
QData VL_SHIFTR_QQI(IData out, IData bits, IData by_bits, QData a, IData by) {
  return by < 64U ? a >> by : 0U; }
// Releases differ on a shift by the type's whole width, so that is left undefined.
IData VL_SHIFTRS_III(IData out, IData bits, IData by_bits, IData a, IData by) {
  return a >> by | (negative(bits, a) ? ones(out) & ~(ones(bits) >> by) : 0U); }
QData VL_SHIFTRS_QQI(IData out, IData bits, IData by_bits, QData a, IData by) {
  return a >> by | (negative(bits, a) ? ones(out) & ~(ones(bits) >> by) : 0U); }

IData VL_REDXOR_2(IData a) {
  return parity(a, 1U); }
IData VL_REDXOR_4(IData a) {
  return VL_REDXOR_64(a); }
IData VL_REDXOR_8(IData a) {
  return VL_REDXOR_64(a); }
IData VL_REDXOR_16(IData a) {
  return VL_REDXOR_64(a); }
IData VL_REDXOR_32(IData a) {
  return VL_REDXOR_64(a); }
IData VL_REDXOR_64(QData a) {
  return 1U & parity(parity(parity(parity(parity(parity(a, 32U), 16U), 8U), 4U), 2U), 1U); }

IData VL_MATCHMASKED_I(IData bits, IData a, const VlWide<1>& cases) {
  IData n = 0U;
  while ((a & cases[2U * n]) != cases[2U * n + 1U]) n = n + 1U;
  return n;
}

IData words_in(IData bits) {
  return (bits + 31U) / 32U; }
IData word_of(IData words, const VlWide<1>& a, IData n) {
  return n < words ? a[n] : 0U; }
// The 32 bits from bit `from`, which may be below 0.
IData bits_of(IData words, const VlWide<1>& a, QData from) {
  return ((QData)(word_of(words, a, (from >> 5U) + 1U)) << 32U | word_of(words, a, from >> 5U))
         >> (from & 31U); }
void take_bits(IData out, VlWide<1>& result, IData bits, const VlWide<1>& a, QData from) {
  IData n = 0U;
  while (n < words_in(out)) {
    result[n] = bits_of(words_in(bits), a, from + 32U * n);
    n = n + 1U;
  }
}
void trim(IData bits, VlWide<1>& a) {
  a[words_in(bits) - 1U] = a[words_in(bits) - 1U] & ones((bits - 1U) % 32U + 1U); }
void add_words(IData words, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b, bool minus) {
  QData sum = minus;
  IData n = 0U;
  while (n < words) {
    sum = sum + a[n] + (minus ? ~b[n] : b[n]);
    result[n] = sum;
    sum = sum >> 32U;
    n = n + 1U;
  }
}

void VL_ZERO_W(IData bits, VlWide<1>& result) {
  take_bits(bits, result, 0U, result, 0U); }
void VL_ASSIGN_W(IData bits, VlWide<1>& result, const VlWide<1>& a) {
  take_bits(bits, result, bits, a, 0U); }
void VL_EXTEND_WW(IData out, IData bits, VlWide<1>& result, const VlWide<1>& a) {
  take_bits(out, result, bits, a, 0U); }
void VL_EXTEND_WI(IData out, IData bits, VlWide<1>& result, IData a) {
  VL_ZERO_W(out, result);
  result[0U] = a;
}
void VL_SHIFTR_WWI(IData out, IData bits, IData by_bits, VlWide<1>& result, const VlWide<1>& a, IData by) {
  take_bits(out, result, out, a, by); }
void VL_SHIFTL_WWI(IData out, IData bits, IData by_bits, VlWide<1>& result, const VlWide<1>& a, IData by) {
  take_bits(out, result, out, a, -(QData)(by));
  trim(out, result);
}
void VL_ADD_W(IData words, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b) {
  add_words(words, result, a, b, 0U); }
void VL_SUB_W(IData words, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b) {
  add_words(words, result, a, b, 1U); }
IData VL_LT_W(IData words, const VlWide<1>& a, const VlWide<1>& b) {
  IData n = words - 1U;
  while (n && a[n] == b[n]) n = n - 1U;
  return a[n] < b[n];
}
IData VL_GT_W(IData words, const VlWide<1>& a, const VlWide<1>& b) {
  return VL_LT_W(words, b, a); }
IData VL_GTE_W(IData words, const VlWide<1>& a, const VlWide<1>& b) {
  return !VL_LT_W(words, a, b); }
IData VL_LTE_W(IData words, const VlWide<1>& a, const VlWide<1>& b) {
  return !VL_LT_W(words, b, a); }
)";

}  // namespace lcdcheck::skip

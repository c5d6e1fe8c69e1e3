#include "tb/engines/verilator/skip/code/library.h"

namespace lcdcheck::skip {

// Each is written to keep a counter linear where it can, and to give the library's result even in
// the bits above its width. Where releases differ it calls undefined(), which is a kUnknown. A
// reference to a wide value binds to one of any length.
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
  return extended(bits, a) + (1ULL << 63U); }
QData biased_word(IData bits, IData a) {
  return bits == 32U ? a + (1U << 31U) : biased(bits, a); }
QData widened(IData bits, IData a) {
  return extended(32U, (IData)(extended(bits, a))); }
QData magnitude(QData a) {
  return a >> 63U ? -a : a; }
QData quotient(QData a, QData b) {
  return magnitude(a) / magnitude(b) * ((a ^ b) >> 63U ? ~0ULL : 1U); }
QData remainder(QData a, QData b) {
  return magnitude(a) % magnitude(b) * (a >> 63U ? ~0ULL : 1U); }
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
  return biased_word(bits, a) < biased_word(bits, b); }
IData VL_GTS_III(IData bits, IData a, IData b) {
  return biased_word(bits, a) > biased_word(bits, b); }
IData VL_LTES_III(IData bits, IData a, IData b) {
  return biased_word(bits, a) <= biased_word(bits, b); }
IData VL_GTES_III(IData bits, IData a, IData b) {
  return biased_word(bits, a) >= biased_word(bits, b); }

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
  return !b || overflows(a, b, 64U) ? 0U : quotient(extended(bits, a), extended(bits, b)); }
IData VL_DIVS_III(IData bits, IData a, IData b) {
  return !b || overflows(a, b, 32U) ? 0U : quotient(widened(bits, a), widened(bits, b)); }
QData VL_MODDIVS_QQQ(IData bits, QData a, QData b) {
  return b ? remainder(extended(bits, a), extended(bits, b)) : 0U; }
IData VL_MODDIVS_III(IData bits, IData a, IData b) {
  return b ? remainder(widened(bits, a), widened(bits, b)) : 0U; }

QData VL_POW_QQI(IData out, IData bits, IData by_bits, QData a, IData by) {
  return by > ones(by_bits) ? undefined() : power(a, by); }
IData VL_POW_III(IData out, IData bits, IData by_bits, IData a, IData by) {
  return VL_POW_QQI(out, bits, by_bits, a, by); }
IData VL_POWSS_III(IData out, IData bits, IData by_bits, IData a, IData by, bool a_signed, bool by_signed) {
  return by_signed && by >> (by_bits - 1U) ? undefined() : VL_POW_QQI(out, bits, by_bits, a, by); }
QData power(QData a, IData by) {
  QData product = 1U;
  IData n = 32U;
  while (n) {
    n = n - 1U;
    product = product * product * (1U & by >> n ? a : 1U);
  }
  return product;
}
IData VL_CLOG2_I(IData a) {
  IData n = 0U;
  while (1ULL << n < a) n = n + 1U;
  return n;
}

IData VL_SHIFTL_III(IData out, IData bits, IData by_bits, IData a, IData by) {
  return by < 32U ? a << by : 0U; }
IData VL_SHIFTR_III(IData out, IData bits, IData by_bits, IData a, IData by) {
  return by < 32U ? a >> by : 0U; }
QData VL_SHIFTL_QQI(IData out, IData bits, IData by_bits, QData a, IData by) {
  return by < 64U ? a << by : 0U; }
QData VL_SHIFTR_QQI(IData out, IData bits, IData by_bits, QData a, IData by) {
  return by < 64U ? a >> by : 0U; }
IData VL_SHIFTL_IIQ(IData out, IData bits, IData by_bits, IData a, QData by) {
  return by < 32U ? a << by & ones(out) : 0U; }
QData VL_SHIFTL_QQQ(IData out, IData bits, IData by_bits, QData a, QData by) {
  return by < 64U ? a << by & ones(out) : 0U; }
QData VL_SHIFTR_QQQ(IData out, IData bits, IData by_bits, QData a, QData by) {
  return a > ones(out) ? undefined() : by < 64U ? a >> by : 0U; }
IData VL_SHIFTR_IIQ(IData out, IData bits, IData by_bits, IData a, QData by) {
  return VL_SHIFTR_QQQ(out, bits, by_bits, a, by); }
QData sign_shifted_in(IData out, IData bits, QData a, IData by) {
  return ones(out) & ~(ones(bits) >> by) & -(a >> (bits - 1U)); }
// Releases differ on a shift by the type's whole width, so that is left undefined.
IData VL_SHIFTRS_III(IData out, IData bits, IData by_bits, IData a, IData by) {
  return a >> by | sign_shifted_in(out, bits, a, by); }
QData VL_SHIFTRS_QQI(IData out, IData bits, IData by_bits, QData a, IData by) {
  return a >> by | sign_shifted_in(out, bits, a, by); }
IData VL_SHIFTRS_IQI(IData out, IData bits, IData by_bits, QData a, IData by) {
  return VL_SHIFTRS_QQI(out, bits, by_bits, a, by); }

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

// Adds each field of `bits` to its neighbour.
QData paired(QData a, IData bits) {
  return (a & ~0ULL / (ones(bits) + 2U)) + (a >> bits & ~0ULL / (ones(bits) + 2U)); }
IData VL_COUNTONES_Q(QData a) {
  return paired(paired(paired(paired(paired(paired(a, 1U), 2U), 4U), 8U), 16U), 32U); }
IData VL_COUNTONES_I(IData a) {
  return VL_COUNTONES_Q(a); }
IData VL_ONEHOT0_Q(QData a) {
  return (a & -a) == a; }
IData VL_ONEHOT0_I(IData a) {
  return VL_ONEHOT0_Q(a); }
IData VL_ONEHOT_Q(QData a) {
  return a && VL_ONEHOT0_Q(a); }
IData VL_ONEHOT_I(IData a) {
  return VL_ONEHOT_Q(a); }

QData VL_STREAML_FAST_QQI(IData bits, QData a, IData power_of_slice) {
  if (power_of_slice) undefined();
  QData result = 0U;
  IData n = 0U;
  while (n < bits) {
    result = result << 1U | (1U & a >> n);
    n = n + 1U;
  }
  return result;
}
IData VL_STREAML_FAST_III(IData bits, IData a, IData power_of_slice) {
  return VL_STREAML_FAST_QQI(bits, a, power_of_slice); }

IData VL_MATCHMASKED_I(IData bits, IData a, const VlWide<1>& cases) {
  IData n = 0U;
  while ((a & cases[2U * n]) != cases[2U * n + 1U]) n = n + 1U;
  return n;
}
QData quad_at(const VlWide<1>& a, IData n) {
  return (QData)(a[n + 1U]) << 32U | a[n]; }
IData VL_MATCHMASKED_Q(IData bits, QData a, const VlWide<1>& cases) {
  IData n = 0U;
  while ((a & quad_at(cases, 4U * n)) != quad_at(cases, 4U * n + 2U)) n = n + 1U;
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
// Gives `a` to at most 32 bits of `result`.
void put_bits(IData out, VlWide<1>& result, IData from, IData bits, IData a) {
  if ((QData)(from) + bits > out) undefined();
  IData n = from >> 5U;
  QData field = ones(bits) << (from & 31U);
  QData moved = (QData)(a) << (from & 31U) & field;
  result[n] = (result[n] & ~field) | moved;
  if (field >> 32U) result[n + 1U] = (result[n + 1U] & ~field >> 32U) | moved >> 32U;
}
IData sign_of(IData bits, const VlWide<1>& a) {
  return a[words_in(bits) - 1U] >> (bits - 1U) % 32U; }
// Fills the words of `result` from bit `bits` up with the bit before.
void extend_sign(IData out, IData bits, VlWide<1>& result) {
  IData n = words_in(bits);
  if (sign_of(bits, result) > 1U) undefined();
  if (!sign_of(bits, result)) return;
  result[n - 1U] = result[n - 1U] | ~ones((bits - 1U) % 32U + 1U);
  while (n < words_in(out)) {
    result[n] = ~0U;
    n = n + 1U;
  }
}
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
void VL_EXTEND_WQ(IData out, IData bits, VlWide<1>& result, QData a) {
  VL_EXTEND_WI(out, bits, result, a);
  result[1U] = a >> 32U;
}
void VL_EXTENDS_WI(IData out, IData bits, VlWide<1>& result, IData a) {
  VL_EXTEND_WI(out, bits, result, a);
  extend_sign(out, bits, result);
}
void VL_EXTENDS_WQ(IData out, IData bits, VlWide<1>& result, QData a) {
  VL_EXTEND_WQ(out, bits, result, a);
  extend_sign(out, bits, result);
}
void VL_EXTENDS_WW(IData out, IData bits, VlWide<1>& result, const VlWide<1>& a) {
  VL_EXTEND_WW(out, bits, result, a);
  extend_sign(out, bits, result);
}
void VL_ASSIGNSEL_WI(IData out, IData bits, IData from, VlWide<1>& result, IData a) {
  put_bits(out, result, from, bits, a); }
void VL_ASSIGNSEL_WQ(IData out, IData bits, IData from, VlWide<1>& result, QData a) {
  put_bits(out, result, from, 32U, a);
  put_bits(out, result, from + 32U, bits - 32U, a >> 32U);
}
void VL_ASSIGNSEL_WW(IData out, IData bits, IData from, VlWide<1>& result, const VlWide<1>& a) {
  IData n = 0U;
  while (n < bits) {
    put_bits(out, result, from + n, bits - n < 32U ? bits - n : 32U, a[n >> 5U]);
    n = n + 32U;
  }
}
void VL_SHIFTR_WWI(IData out, IData bits, IData by_bits, VlWide<1>& result, const VlWide<1>& a, IData by) {
  take_bits(out, result, out, a, by); }
void VL_SHIFTL_WWI(IData out, IData bits, IData by_bits, VlWide<1>& result, const VlWide<1>& a, IData by) {
  take_bits(out, result, out, a, -(QData)(by));
  if (by % 32U) trim(out, result);
}
void VL_ADD_W(IData words, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b) {
  add_words(words, result, a, b, 0U); }
void VL_SUB_W(IData words, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b) {
  add_words(words, result, a, b, 1U); }
void VL_NEGATE_W(IData words, VlWide<1>& result, const VlWide<1>& a) {
  QData sum = 1U;
  IData n = 0U;
  while (n < words) {
    sum = sum + ~a[n];
    result[n] = sum;
    sum = sum >> 32U;
    n = n + 1U;
  }
}
void VL_MUL_W(IData words, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b) {
  VL_ZERO_W(32U * words, result);
  IData row = 0U;
  while (row < words) {
    QData sum = 0U;
    IData n = row;
    while (n < words) {
      sum = sum + result[n] + (QData)(a[row]) * b[n - row];
      result[n] = sum;
      sum = sum >> 32U;
      n = n + 1U;
    }
    row = row + 1U;
  }
}
// Returns the remainder. The divisor must be of one word.
IData divide_words(IData words, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b) {
  QData rest = 0U;
  IData n = words;
  while (n) {
    n = n - 1U;
    if (n && b[n]) undefined();
    rest = rest << 32U | a[n];
    result[n] = rest / b[0U];
    rest = rest % b[0U];
  }
  return rest;
}
void VL_DIV_WWW(IData bits, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b) {
  divide_words(words_in(bits), result, a, b); }
void VL_MODDIV_WWW(IData bits, VlWide<1>& result, const VlWide<1>& a, const VlWide<1>& b) {
  VL_EXTEND_WI(bits, 32U, result, divide_words(words_in(bits), result, a, b)); }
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
IData VL_LTS_IWW(IData bits, const VlWide<1>& a, const VlWide<1>& b) {
  return !sign_of(bits, a) != !sign_of(bits, b) ? !sign_of(bits, b) : VL_LT_W(words_in(bits), a, b); }
IData VL_GTS_IWW(IData bits, const VlWide<1>& a, const VlWide<1>& b) {
  return VL_LTS_IWW(bits, b, a); }
IData VL_GTES_IWW(IData bits, const VlWide<1>& a, const VlWide<1>& b) {
  return !VL_LTS_IWW(bits, a, b); }
IData VL_LTES_IWW(IData bits, const VlWide<1>& a, const VlWide<1>& b) {
  return !VL_LTS_IWW(bits, b, a); }
)";

}  // namespace lcdcheck::skip

#include "models/chips/hd44780/rom.h"

#include <string_view>

namespace lcdcheck::hd44780 {
namespace {

// Table 4 (pages 17 and 18), from code 0x10. A line here is a column there.

constexpr std::u32string_view kA00 =
    U"                "
    U" !\"#$%&'()*+,-./"
    U"0123456789:;<=>?"
    U"@ABCDEFGHIJKLMNO"
    U"PQRSTUVWXYZ[¥]^_"
    U"`abcdefghijklmno"
    U"pqrstuvwxyz{|}→←"
    U"                "
    U"                "
    U" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
    U"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
    U"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
    U"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
    U"αäβεμσρg√⁻jˣ¢£ñö"
    U"pqθ∞ΩüΣπẋy千万円÷ █";

constexpr std::u32string_view kA02 =
    U"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
    U" !\"#$%&'()*+,-./"
    U"0123456789:;<=>?"
    U"@ABCDEFGHIJKLMNO"
    U"PQRSTUVWXYZ[\\]^_"
    U"`abcdefghijklmno"
    U"pqrstuvwxyz{|}~⌂"
    U"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
    U"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"
    U"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
    U"°±²³₧µ¶·ω¹º»¼½¾¿"
    U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
    U"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
    U"àáâãäåæçèéêëìíîï"
    U"ðñòóôõö÷øùúûüýþÿ";

constexpr int kFirstCode = 0x10;
constexpr int kFirstTallCode = 0xE0;
static_assert(kA00.size() == 256 - kFirstCode && kA02.size() == 256 - kFirstCode);

}  // namespace

char32_t character_of(Rom rom, std::uint8_t code) {
  if (is_user_defined(code)) return kUserGlyph;
  return (rom == Rom::kA02 ? kA02 : kA00)[code - kFirstCode];
}

SmallGlyph glyph_of(Rom rom, std::uint8_t code) {
  const char32_t character = character_of(rom, code);
  const bool tall = rom != Rom::kA02 && code >= kFirstTallCode;
  return tall ? tall_glyph(character) : small_glyph(character);
}

}  // namespace lcdcheck::hd44780

#include "tb/demo/pictures.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "tb/demo/canvas.h"

namespace lcdcheck {
namespace {

/// A whole row of text, cut or padded to `width` bytes.
Stretch text_row(int row, std::string text, int width) {
  text.resize(width, ' ');
  return {{LCD_MASTER_TEXT, row}, {text.begin(), text.end()}};
}

// Text above a bar graph, whose eight heights are user-defined glyphs.
Scene bar_graph(const Profile& profile) {
  Scene scene;
  for (int glyph = 0; glyph < 8; ++glyph) {
    Bytes rows(8);
    std::fill(rows.end() - glyph - 1, rows.end(), 0x1F);
    scene.push_back({{LCD_MASTER_GLYPHS, glyph}, rows});
  }
  const std::array captions = {"lcdcheck HD44780", "busy flag polled", "CGRAM bar graph:"};
  for (int row = 0; row < profile.rows - 1; ++row) {
    scene.push_back(text_row(row, captions.at(row), profile.columns));
  }
  std::string last = profile.rows == 1 ? "LCD " : "";
  for (int bar = 0; bar < profile.columns; ++bar) {
    last += static_cast<char>(std::lround(3.5 - 3.5 * std::cos(bar * 0.58)));
  }
  scene.push_back(text_row(profile.rows - 1, last, profile.columns));
  return scene;
}

bool is_dark_in_taiji(double x, double y, double radius) {
  const double from_centre = std::hypot(x, y);
  const double from_eye = std::hypot(x, std::abs(y) - radius / 2);
  if (from_centre > radius - 1.2) return from_centre <= radius;
  if (from_eye < radius / 2) return (from_eye < radius / 7) == (y < 0);
  return x > 0;
}

// "Liquid crystal display" and "timing correct" from the font ROM, beside a picture in GDRAM.
Scene chinese_text(const Profile& profile) {
  Canvas canvas(profile.columns, profile.rows);
  const double middle = (profile.rows - 1) / 2.0;
  for (int y = 0; y < profile.rows; ++y) {
    for (int x = 0; x < profile.rows; ++x) {
      if (is_dark_in_taiji(x - middle, y - middle, middle - 2)) {
        canvas.dot(profile.columns - profile.rows + x, y);
      }
    }
  }
  Scene scene = canvas.as_rows();
  const bool big5 = profile.rom == Rom::kBig5;
  const std::array rows = {
      "lcdcheck",
      big5 ? "\xB2\x47\xB4\xB9\xC5\xE3\xA5\xDC" : "\xD2\xBA\xBE\xA7\xCF\xD4\xCA\xBE",
      big5 ? "\xAE\xC9\xA7\xC7\xA5\xBF\xBD\x54" : "\xCA\xB1\xD0\xF2\xD5\xFD\xC8\xB7",
      " ST7920",
  };
  for (int row = 0; row < profile.rows / 16; ++row) {
    scene.push_back(text_row(row, rows.at(row), profile.columns / 8));
  }
  return scene;
}

// The step response of a ringing wire, on axes.
Scene plot(const Profile& profile) {
  constexpr int kLeft = 3;
  constexpr int kAxis = 60;
  constexpr int kSettled = 33;
  Canvas canvas(profile.columns, profile.rows);
  canvas.text(profile.columns - 15 * 6, 0, "lcdcheck KS0108");
  canvas.text(profile.columns - 13 * 6, 48, "step response");
  canvas.line(kLeft, 0, kLeft, kAxis);
  canvas.line(kLeft, kAxis, profile.columns, kAxis);
  for (int y = kAxis; y >= 0; y -= 9) canvas.line(0, y, kLeft, y);
  for (int x = kLeft; x < profile.columns; x += 12) canvas.line(x, kAxis, x, kAxis + 3);
  for (int x = kLeft; x < profile.columns; x += 3) canvas.dot(x, kSettled);
  const auto height = [](int time) {
    const double ringing = std::exp(-time / 44.0) * std::cos(time / 4.2);
    return kSettled + static_cast<int>(std::lround((kAxis - kSettled) * ringing));
  };
  for (int time = 0; time < profile.columns; ++time) {
    canvas.line(kLeft + time, height(time), kLeft + time + 1, height(time + 1));
  }
  return canvas.as_pages();
}

/// Draws a waveform of `levels`: '-' is high, '_' low, '=' a valid bus and '.' a floating one.
void draw_wave(Canvas& canvas, int left, int top, int step, std::string_view levels) {
  const auto rails = [&](char level) {
    if (level == '.') return std::array{top + 4, top + 4};
    return std::array{level == '_' ? top + 8 : top, level == '-' ? top : top + 8};
  };
  char before = levels.front();
  for (const char level : levels) {
    for (const int rail : {0, 1}) {
      const int y = rails(level).at(rail);
      canvas.line(left, rails(before).at(rail), left + 2, y);
      canvas.line(left + 2, y, left + step, y);
    }
    before = level;
    left += step;
  }
}

/// A ball that is lit from the upper left, shaded with an ordered dither.
void draw_ball(Canvas& canvas, int centre_x, int centre_y, int radius) {
  constexpr std::array kBayer = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
  for (int y = -radius; y <= radius; ++y) {
    for (int x = -radius; x <= radius; ++x) {
      const int depth_squared = radius * radius + radius - x * x - y * y;
      if (depth_squared < 0) continue;
      const double light = (0.72 * std::sqrt(depth_squared) - 0.46 * x - 0.52 * y) / radius;
      if (16 * light < kBayer.at((y & 3) * 4 + (x & 3)) + 0.5)
        canvas.dot(centre_x + x, centre_y + y);
    }
  }
}

// A timing diagram in the graphic area, with its labels and a title bar from the text area.
Scene text_over_graphics(const Profile& profile) {
  Canvas canvas(profile.columns, profile.rows);
  for (int y = 0; y < 9; ++y) canvas.line(0, y, profile.columns, y);
  const int step = (profile.columns - 32) / 12;
  draw_wave(canvas, 29, 15, step, "-____-------");
  draw_wave(canvas, 29, 31, step, "--__----__--");
  draw_wave(canvas, 29, 47, step, ".====..====.");
  if (profile.rows > 64) draw_ball(canvas, profile.columns - 32, 95, 28);
  Scene scene = canvas.as_rows();

  const bool wide = profile.columns >= 240;
  const std::array<std::string, 16> rows = {wide ? "       lcdcheck T6963C" : " lcdcheck T6963C",
                                            "",
                                            "C/D",
                                            "",
                                            "/WR",
                                            "",
                                            "DB",
                                            "",
                                            "",
                                            wide ? " Text and graphics," : "Text and",
                                            "",
                                            wide ? " written in auto mode" : "graphics",
                                            "",
                                            wide ? " and read back." : "together"};
  for (int row = 0; row < profile.rows / 8; ++row) {
    scene.push_back(text_row(row, rows.at(row), profile.columns / 8));
    for (std::uint8_t& code : scene.back().bytes) code -= ' ';  // The ROM begins with the space.
  }
  return scene;
}

}  // namespace

Scene picture_for(const Profile& profile) {
  if (profile.chip == ChipKind::kHd44780) return bar_graph(profile);
  if (profile.chip == ChipKind::kSt7920) return chinese_text(profile);
  return profile.chip == ChipKind::kKs0108 ? plot(profile) : text_over_graphics(profile);
}

}  // namespace lcdcheck

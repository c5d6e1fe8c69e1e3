/* The demo's firmware: draws the picture, and reads it back if the bus can. */

#include "demo.h"

#include <lcdcheck/host.h>
#include <stdio.h>

static unsigned wrong_bytes(void) {
  static const char* const memories[] = {"text", "glyphs", "graphics"};
  unsigned wrong = 0;
  for (const struct stretch* part = picture; part->count > 0; ++part) {
    uint8_t bytes[part->count];
    lcd_master_read(&board, part->memory, part->row, part->column, bytes, part->count);
    for (size_t at = 0; at < part->count; ++at) {
      if (bytes[at] == part->bytes[at] || ++wrong > 1) continue;
      printf("read back 0x%02X for 0x%02X in row %u, byte %zu of the %s\n", bytes[at],
             part->bytes[at], part->row, part->column + at, memories[part->memory]);
    }
  }
  return wrong;
}

int main(void) {
  board.read = lcdcheck_read;
  board.write = lcdcheck_write;
  if (!lcd_master_start(&board)) {
    puts(
        "the master cannot count so far; check the units of the profile's figures and of the skew");
    return 1;
  }
  for (const struct stretch* part = picture; part->count > 0; ++part) {
    lcd_master_write(&board, part->memory, part->row, part->column, part->bytes, part->count);
  }
  const unsigned wrong = board.link == LCD_MASTER_SERIAL ? 0 : wrong_bytes();
  if (wrong > 0) printf("%u of the bytes read back differ from what was written\n", wrong);
  return wrong == 0 && lcd_master_flush(&board) ? 0 : 1;
}

/* Firmware that greets on any of the four modules, here for `lcdcheck run --host`. On a board,
 * `read` and `write` are a volatile load and store. */

#include <lcdcheck/host.h>

#include "lcd_master.h"

#ifndef MODULE
#define MODULE lcd_master_hd44780_16x2
#endif
#ifndef LINK
#define LINK LCD_MASTER_8_BIT
#endif
#ifndef CLOCK_HZ
#define CLOCK_HZ 50000000
#endif

int main(void) {
  struct lcd_master lcd = {.read = lcdcheck_read,
                           .write = lcdcheck_write,
                           .base = 0x40000000,
                           .clock_hz = CLOCK_HZ,
                           .module = &MODULE,
                           .link = LINK};
  if (!lcd_master_start(&lcd)) return 1;

  if (MODULE.chip == LCD_MASTER_KS0108) {
    static const uint8_t dots[] = {0x7F, 0x08, 0x08, 0x08, 0x7F, 0x00, 0x44, 0x7D, 0x40};
    lcd_master_write(&lcd, LCD_MASTER_GRAPHICS, 0, 0, dots, sizeof dots);
  } else {
    uint8_t text[] = "Hello!";
    /* A T6963C's ROM begins with the space. */
    for (size_t at = 0; MODULE.chip == LCD_MASTER_T6963C && at + 1 < sizeof text; ++at)
      text[at] -= ' ';
    lcd_master_write(&lcd, LCD_MASTER_TEXT, 0, 0, text, sizeof text - 1);
  }
  return lcd_master_flush(&lcd) ? 0 : 1;
}

/* A driver for the four controllers behind lcd_master, in C99 with no library. It touches the
 * hardware only through the two functions that it is given, and the master counts all its waits. */
#ifndef LCD_MASTER_H
#define LCD_MASTER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum lcd_master_chip {
  LCD_MASTER_HD44780,
  LCD_MASTER_ST7920,
  LCD_MASTER_KS0108,
  LCD_MASTER_T6963C
};

enum lcd_master_link { LCD_MASTER_8_BIT, LCD_MASTER_4_BIT, LCD_MASTER_SERIAL };

/* What a module's datasheet says. Times are in nanoseconds, and 0 where it has no such limit. Add
 * the board's skew to each that lies between two pins. */
struct lcd_master_module {
  enum lcd_master_chip chip;
  uint32_t columns, rows; /* In characters on an HD44780, and else in dots. */

  uint32_t setup;       /* From RS, R/W and the selects to the strobe's start. */
  uint32_t write_setup; /* From those and the data to a write strobe's end. */
  uint32_t read_setup;  /* From those to a read strobe's end. */
  uint32_t write_pulse;
  uint32_t read_pulse; /* At least until the data is valid. */
  uint32_t write_hold; /* From the strobe's end; on the serial bus, from SCLK's rise. */
  uint32_t read_hold;  /* At least until the module has let go of DB. */
  uint32_t pause;      /* Between two strobes. */
  uint32_t cycle;

  uint32_t quickest, usual; /* The shortest and the longest execution time, but for these two: */
  uint32_t clear, home;
  uint32_t power_on, reset_pulse;
  uint32_t first_wait, second_wait; /* The long waits of the start-up flow. */
  bool never_poll;                  /* It needs a pause after its busy flag falls. */

  /* A KS0108's selects, as CONFIG and SELECT take them. The chips are from the left. */
  bool cs_coded;
  uint8_t cs_idle;
  uint8_t select[3];
};

/* The modules of lcdcheck's four default profiles. */
extern const struct lcd_master_module lcd_master_hd44780_16x2;
extern const struct lcd_master_module lcd_master_st7920_128x64;
extern const struct lcd_master_module lcd_master_st7920_128x64_serial;
extern const struct lcd_master_module lcd_master_ks0108_128x64;
extern const struct lcd_master_module lcd_master_t6963c_240x128;

struct lcd_master {
  uint32_t (*read)(uint32_t address);
  void (*write)(uint32_t address, uint32_t value);
  uint32_t base;
  uint32_t clock_hz;
  const struct lcd_master_module* module;
  enum lcd_master_link link;
  bool write_only; /* R/W is tied low, or /RD high. */

  /* The driver's own. */
  bool polling, extended;
};

/* A row is a line of text, one user-defined glyph, a line of dots or a KS0108's page. A column
 * counts bytes. A T6963C has the 8x8 font, with its text at address 0 and its graphics after that.
 */
enum lcd_master_memory { LCD_MASTER_TEXT, LCD_MASTER_GLYPHS, LCD_MASTER_GRAPHICS };

/* Programs the shortest strobes that meet the limits, follows the sheet's start-up flow and turns
 * the display on. False, with nothing sent, if a time has more cycles than its register holds. */
bool lcd_master_start(struct lcd_master* lcd);

/* The bytes must stay within their row, and on an ST7920 they must be whole 16-bit words. */
void lcd_master_write(struct lcd_master* lcd, enum lcd_master_memory memory, unsigned row,
                      unsigned column, const uint8_t* data, size_t count);

/* The same, but not on a serial or write-only board. */
void lcd_master_read(struct lcd_master* lcd, enum lcd_master_memory memory, unsigned row,
                     unsigned column, uint8_t* data, size_t count);

/* Returns once all is sent. False if the module stayed busy; any further access is a bus error
 * then. */
bool lcd_master_flush(struct lcd_master* lcd);

#ifdef __cplusplus
}
#endif

#endif

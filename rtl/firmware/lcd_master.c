#include "lcd_master.h"

#include "lcd_master_regs.h"

/* The master. */

static void put(const struct lcd_master* lcd, uint32_t offset, uint32_t value) {
  lcd->write(lcd->base + offset, value);
}

static uint32_t get(const struct lcd_master* lcd, uint32_t offset) {
  return lcd->read(lcd->base + offset);
}

static void command(const struct lcd_master* lcd, uint32_t code) {
  put(lcd, LCD_MASTER_COMMAND, code);
}

static int64_t larger(int64_t a, int64_t b) { return a > b ? a : b; }
static int64_t smaller(int64_t a, int64_t b) { return a < b ? a : b; }

/* The fewest that last so long. */
static int64_t cycles(const struct lcd_master* lcd, uint32_t nanoseconds) {
  return (int64_t)(((uint64_t)nanoseconds * lcd->clock_hz + 999999999u) / 1000000000u);
}

/* Keeps the next access back, on top of any wait. */
static void delay(const struct lcd_master* lcd, uint32_t nanoseconds) {
  for (int64_t left = cycles(lcd, nanoseconds); left > 0; left -= LCD_MASTER_LONGEST_TIMER) {
    put(lcd, LCD_MASTER_DELAY, (uint32_t)smaller(left, LCD_MASTER_LONGEST_TIMER));
  }
}

static void pulse_reset(const struct lcd_master* lcd) {
  put(lcd, LCD_MASTER_RESET, 1);
  delay(lcd, lcd->module->reset_pulse);
  put(lcd, LCD_MASTER_RESET, 0);
}

/* From now on an access waits for the status, on a board that can read it. */
static void poll_until(struct lcd_master* lcd, uint32_t mask, uint32_t value) {
  if (lcd->write_only || lcd->link == LCD_MASTER_SERIAL || lcd->module->never_poll) return;
  put(lcd, LCD_MASTER_POLL, LCD_MASTER_POLL_UNTIL(mask, value));
  if (lcd->polling) return;
  lcd->polling = true;
  /* Waiting out most of the quickest instruction keeps the bus quiet while polls are in vain. */
  put(lcd, LCD_MASTER_WAIT, (uint32_t)cycles(lcd, lcd->module->quickest / 8 * 7));
}

static bool program_timing(const struct lcd_master* lcd) {
  const struct lcd_master_module* module = lcd->module;
  const bool serial = lcd->link == LCD_MASTER_SERIAL;
  const int64_t write_pulse = larger(cycles(lcd, module->write_pulse), 1);
  const int64_t read_pulse = serial ? 0 : larger(cycles(lcd, module->read_pulse), 1);
  const int64_t setup =
      larger(cycles(lcd, module->setup), larger(cycles(lcd, module->write_setup) - write_pulse,
                                                cycles(lcd, module->read_setup) - read_pulse));
  const int64_t write_hold =
      larger(cycles(lcd, module->write_hold) - (serial ? write_pulse : 0), 0);
  const int64_t read_hold = cycles(lcd, module->read_hold);
  /* A KS0108 counts its cycle between falling edges, which a shorter pulse brings closer. */
  const int64_t longer = larger(read_pulse, write_pulse);
  const int64_t lost =
      module->chip == LCD_MASTER_KS0108 ? longer - smaller(read_pulse, write_pulse) : 0;
  const int64_t cycle =
      larger(cycles(lcd, module->cycle) + lost, longer + cycles(lcd, module->pause));
  const int64_t longest =
      cycles(lcd, (uint32_t)larger(module->usual, larger(module->clear, module->home)));
  if (larger(larger(setup, cycle), larger(write_hold, read_hold)) > LCD_MASTER_LONGEST_PHASE ||
      longest > LCD_MASTER_LONGEST_TIMER) {
    return false;
  }
  put(lcd, LCD_MASTER_SETUP, (uint32_t)setup);
  put(lcd, LCD_MASTER_WRITE_PULSE, (uint32_t)write_pulse);
  put(lcd, LCD_MASTER_WRITE_HOLD, (uint32_t)write_hold);
  put(lcd, LCD_MASTER_READ_PULSE, (uint32_t)read_pulse);
  put(lcd, LCD_MASTER_READ_HOLD, (uint32_t)read_hold);
  put(lcd, LCD_MASTER_CYCLE, (uint32_t)cycle);
  put(lcd, LCD_MASTER_POLL, 0);
  put(lcd, LCD_MASTER_WAIT, (uint32_t)cycles(lcd, module->usual));
  put(lcd, LCD_MASTER_TIMEOUT, (uint32_t)smaller(4 * longest, LCD_MASTER_LONGEST_TIMER));
  return true;
}

/* A run of bytes in a module's RAM, on its way in or out. */
struct run {
  enum lcd_master_memory memory;
  unsigned row, column;
  size_t count;
  const uint8_t* from; /* Null for a read. */
  uint8_t* into;
};

/* Moves the next `count` bytes of the run. */
static void move_bytes(const struct lcd_master* lcd, struct run* run, size_t count) {
  for (; count > 0; --count, --run->count, ++run->column) {
    if (run->from) {
      put(lcd, LCD_MASTER_DATA, *run->from++);
    } else {
      *run->into++ = (uint8_t)get(lcd, LCD_MASTER_DATA);
    }
  }
}

/* The HD44780. The ST7920's basic set has the same codes. */

#define CLEAR_DISPLAY 0x01u
#define ENTRY_INCREMENT 0x06u
#define DISPLAY_OFF 0x08u
#define DISPLAY_ON 0x0Cu
#define FUNCTION_SET 0x20u
#define EIGHT_BIT 0x10u
#define TWO_LINES 0x08u
#define SET_CGRAM_ADDRESS 0x40u
#define SET_ADDRESS 0x80u
#define BUSY_FLAG 0x80u

static uint32_t function_set(const struct lcd_master* lcd) {
  return FUNCTION_SET | (lcd->link == LCD_MASTER_4_BIT ? 0 : EIGHT_BIT);
}

/* Initializing by instruction: Hitachi HD44780U, pp. 45 and 46. */
static void start_hd44780(struct lcd_master* lcd) {
  const struct lcd_master_module* module = lcd->module;
  delay(lcd, module->power_on);
  put(lcd, LCD_MASTER_CONFIG, LCD_MASTER_CONFIG_MODE_6800);
  command(lcd, FUNCTION_SET | EIGHT_BIT);
  /* After a warm reset, that strobe may have ended a half-sent instruction such as return home. */
  delay(lcd, (uint32_t)larger(module->first_wait, module->home));
  command(lcd, FUNCTION_SET | EIGHT_BIT);
  delay(lcd, module->second_wait);
  command(lcd, FUNCTION_SET | EIGHT_BIT);
  if (lcd->link == LCD_MASTER_4_BIT) {
    command(lcd, FUNCTION_SET);
    put(lcd, LCD_MASTER_CONFIG, LCD_MASTER_CONFIG_MODE_6800_FOUR);
  }
  poll_until(lcd, BUSY_FLAG, 0);
  command(lcd, function_set(lcd) | (module->rows > 1 ? TWO_LINES : 0));
  command(lcd, DISPLAY_OFF);
  command(lcd, CLEAR_DISPLAY);
  if (!lcd->polling) delay(lcd, module->clear);
  command(lcd, ENTRY_INCREMENT);
  command(lcd, DISPLAY_ON);
}

/* The third and fourth rows carry on where the first and second end. */
static void move_hd44780(struct lcd_master* lcd, struct run* run) {
  const unsigned text_row = run->row % 2 * 0x40 + run->row / 2 * (unsigned)lcd->module->columns;
  command(lcd, run->memory == LCD_MASTER_GLYPHS ? SET_CGRAM_ADDRESS | (run->row * 8 + run->column)
                                                : SET_ADDRESS | (text_row + run->column));
  move_bytes(lcd, run, run->count);
}

/* The ST7920. */

#define EXTENDED_SET 0x04u
#define GRAPHICS_ON 0x02u

/* The SGS12864K0 sheet, section 12. On four wires, the first function set is a lone nibble. */
static void start_st7920(struct lcd_master* lcd) {
  const struct lcd_master_module* module = lcd->module;
  const uint32_t flow[] = {function_set(lcd), DISPLAY_ON, CLEAR_DISPLAY};
  put(lcd, LCD_MASTER_CONFIG,
      lcd->link == LCD_MASTER_SERIAL ? LCD_MASTER_CONFIG_MODE_SERIAL : LCD_MASTER_CONFIG_MODE_6800);
  pulse_reset(lcd);
  delay(lcd, module->power_on);
  command(lcd, function_set(lcd));
  if (lcd->link == LCD_MASTER_4_BIT) put(lcd, LCD_MASTER_CONFIG, LCD_MASTER_CONFIG_MODE_6800_FOUR);
  for (size_t step = 0; step < sizeof flow / sizeof flow[0]; ++step) {
    delay(lcd, module->first_wait);
    command(lcd, flow[step]);
  }
  delay(lcd, (uint32_t)larger(module->second_wait, module->clear));
  poll_until(lcd, BUSY_FLAG, 0);
  command(lcd, ENTRY_INCREMENT);
  /* RE and G must not change in one instruction (Sitronix ST7920 V4.0, p. 24). */
  command(lcd, function_set(lcd) | EXTENDED_SET);
  command(lcd, function_set(lcd) | EXTENDED_SET | GRAPHICS_ON);
  lcd->extended = true;
}

/* The lower half of a glass with 64 rows is the right half of the chip's 256x32. */
static void move_st7920(struct lcd_master* lcd, struct run* run) {
  const unsigned row = run->row;
  const unsigned word = run->column / 2;
  const bool graphics = run->memory == LCD_MASTER_GRAPHICS;
  if (graphics != lcd->extended)
    command(lcd, function_set(lcd) | (graphics ? EXTENDED_SET : 0) | GRAPHICS_ON);
  lcd->extended = graphics;
  if (graphics) {
    command(lcd, SET_ADDRESS | row % 32);
    command(lcd, SET_ADDRESS | (row / 32 * 8 + word));
  } else if (run->memory == LCD_MASTER_GLYPHS) {
    command(lcd, SET_CGRAM_ADDRESS | (row * 16 + word));
  } else {
    command(lcd, SET_ADDRESS | (row % 2 * 16 + row / 2 * 8 + word));
  }
  if (!run->from) get(lcd, LCD_MASTER_DATA); /* The dummy read (p. 22). */
  move_bytes(lcd, run, run->count);
}

/* The KS0108. */

#define CHIP_COLUMNS 64u
#define CHIP_ON 0x3Fu
#define SET_COLUMN 0x40u
#define SET_PAGE 0xB8u
#define START_LINE 0xC0u
#define IN_RESET 0x10u

static void start_ks0108(struct lcd_master* lcd) {
  const struct lcd_master_module* module = lcd->module;
  const unsigned chips = module->columns / CHIP_COLUMNS;
  uint32_t selected = 0;
  put(lcd, LCD_MASTER_CONFIG,
      LCD_MASTER_CONFIG_CS_IDLE(module->cs_idle) |
          (module->cs_coded ? LCD_MASTER_CONFIG_CS_CODED : 0));
  pulse_reset(lcd);
  poll_until(lcd, BUSY_FLAG | IN_RESET, 0);
  /* All at once, unless the selects carry a code. */
  for (unsigned chip = 0; chip < chips; ++chip) {
    selected = module->select[chip] | (module->cs_coded ? 0 : selected);
    if (!module->cs_coded && chip + 1 < chips) continue;
    put(lcd, LCD_MASTER_SELECT, selected);
    command(lcd, START_LINE);
    command(lcd, CHIP_ON);
  }
}

static void move_ks0108(struct lcd_master* lcd, struct run* run) {
  while (run->count > 0) {
    const unsigned column = run->column % CHIP_COLUMNS;
    put(lcd, LCD_MASTER_SELECT, lcd->module->select[run->column / CHIP_COLUMNS]);
    command(lcd, SET_PAGE | run->row);
    command(lcd, SET_COLUMN | column);
    /* Each read gives the byte that the one before fetched (Samsung KS0108B, p. 11). */
    if (!run->from) get(lcd, LCD_MASTER_DATA);
    move_bytes(lcd, run, (size_t)smaller((int64_t)run->count, CHIP_COLUMNS - column));
  }
}

/* The T6963C. */

#define SET_ADDRESS_POINTER 0x24u
#define SET_TEXT_HOME 0x40u
#define SET_TEXT_AREA 0x41u
#define SET_GRAPHIC_HOME 0x42u
#define SET_GRAPHIC_AREA 0x43u
#define XOR_MODE 0x81u
#define TEXT_AND_GRAPHICS_ON 0x9Cu
#define AUTO_WRITE 0xB0u
#define AUTO_READ 0xB1u
#define AUTO_RESET 0xB2u
/* STA0 to STA3: Toshiba T6963C, p. 9. */
#define COMMAND_AND_DATA_READY 0x03u
#define AUTO_READ_READY 0x04u
#define AUTO_WRITE_READY 0x08u

static uint32_t area_of(const struct lcd_master* lcd) { return lcd->module->columns / 8; }
static uint32_t graphic_home_of(const struct lcd_master* lcd) {
  return area_of(lcd) * lcd->module->rows / 8;
}

static void set_word(const struct lcd_master* lcd, uint32_t code, uint32_t word) {
  put(lcd, LCD_MASTER_DATA, word & 0xFF);
  put(lcd, LCD_MASTER_DATA, word >> 8);
  command(lcd, code);
}

static void start_t6963c(struct lcd_master* lcd) {
  const uint32_t chip_enable = 1; /* Active low, on the first select. */
  put(lcd, LCD_MASTER_CONFIG,
      LCD_MASTER_CONFIG_MODE_8080 | LCD_MASTER_CONFIG_COMMAND_HIGH |
          LCD_MASTER_CONFIG_CS_IDLE(chip_enable));
  put(lcd, LCD_MASTER_SELECT, chip_enable);
  pulse_reset(lcd);
  poll_until(lcd, COMMAND_AND_DATA_READY, COMMAND_AND_DATA_READY);
  set_word(lcd, SET_TEXT_HOME, 0);
  set_word(lcd, SET_TEXT_AREA, area_of(lcd));
  set_word(lcd, SET_GRAPHIC_HOME, graphic_home_of(lcd));
  set_word(lcd, SET_GRAPHIC_AREA, area_of(lcd));
  command(lcd, XOR_MODE);
  command(lcd, TEXT_AND_GRAPHICS_ON);
}

static void move_t6963c(struct lcd_master* lcd, struct run* run) {
  const uint32_t home = run->memory == LCD_MASTER_GRAPHICS ? graphic_home_of(lcd) : 0;
  const uint32_t ready = run->from ? AUTO_WRITE_READY : AUTO_READ_READY;
  set_word(lcd, SET_ADDRESS_POINTER, home + run->row * area_of(lcd) + run->column);
  command(lcd, run->from ? AUTO_WRITE : AUTO_READ);
  poll_until(lcd, ready, ready);
  move_bytes(lcd, run, run->count);
  command(lcd, AUTO_RESET);
  poll_until(lcd, COMMAND_AND_DATA_READY, COMMAND_AND_DATA_READY);
}

/* In the order of enum lcd_master_chip. */
static const struct {
  void (*start)(struct lcd_master* lcd);
  void (*move)(struct lcd_master* lcd, struct run* run);
} controllers[] = {
    {start_hd44780, move_hd44780},
    {start_st7920, move_st7920},
    {start_ks0108, move_ks0108},
    {start_t6963c, move_t6963c},
};

bool lcd_master_start(struct lcd_master* lcd) {
  lcd->polling = false;
  if (!program_timing(lcd)) return false;
  controllers[lcd->module->chip].start(lcd);
  return true;
}

void lcd_master_write(struct lcd_master* lcd, enum lcd_master_memory memory, unsigned row,
                      unsigned column, const uint8_t* data, size_t count) {
  struct run run = {memory, row, column, count, data, NULL};
  controllers[lcd->module->chip].move(lcd, &run);
}

void lcd_master_read(struct lcd_master* lcd, enum lcd_master_memory memory, unsigned row,
                     unsigned column, uint8_t* data, size_t count) {
  struct run run = {memory, row, column, count, NULL, data};
  controllers[lcd->module->chip].move(lcd, &run);
}

bool lcd_master_flush(struct lcd_master* lcd) {
  put(lcd, LCD_MASTER_DELAY, 0);
  return (get(lcd, LCD_MASTER_STATUS) & LCD_MASTER_STATUS_TIMED_OUT) == 0;
}

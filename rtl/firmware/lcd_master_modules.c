/* `lcdcheck profiles NAME` gives the source of each figure. */

#include "lcd_master.h"

/* clang-format off */
const struct lcd_master_module lcd_master_hd44780_16x2 = {
    .chip = LCD_MASTER_HD44780, .columns = 16, .rows = 2,
    .setup = 100, .write_setup = 100, .write_pulse = 450, .read_pulse = 450,
    .write_hold = 10, .read_hold = 20, .cycle = 1000,
    .quickest = 40000, .usual = 40000, .clear = 1640000, .home = 1640000,
    .power_on = 15000000, .first_wait = 4100000, .second_wait = 100000,
};

const struct lcd_master_module lcd_master_st7920_128x64 = {
    .chip = LCD_MASTER_ST7920, .columns = 128, .rows = 64,
    .setup = 10, .write_setup = 40, .write_pulse = 140, .read_pulse = 140,
    .write_hold = 20, .read_hold = 20, .cycle = 1200,
    .quickest = 72000, .usual = 72000, .clear = 1600000, .home = 72000,
    .power_on = 40000000, .reset_pulse = 10000, .first_wait = 100000, .second_wait = 10000000,
};

const struct lcd_master_module lcd_master_st7920_128x64_serial = {
    .chip = LCD_MASTER_ST7920, .columns = 128, .rows = 64,
    .setup = 60, .write_pulse = 200, .write_hold = 60, .pause = 200, .cycle = 400,
    .quickest = 72000, .usual = 72000, .clear = 1600000, .home = 72000,
    .power_on = 40000000, .reset_pulse = 10000, .first_wait = 100000, .second_wait = 10000000,
};

const struct lcd_master_module lcd_master_ks0108_128x64 = {
    .chip = LCD_MASTER_KS0108, .columns = 128, .rows = 64,
    .setup = 140, .write_setup = 200, .write_pulse = 450, .read_pulse = 450,
    .write_hold = 10, .read_hold = 20, .pause = 450, .cycle = 1000,
    .quickest = 12000, .usual = 12000, .reset_pulse = 1000,
    .select = {1, 2},
};

const struct lcd_master_module lcd_master_t6963c_240x128 = {
    .chip = LCD_MASTER_T6963C, .columns = 240, .rows = 128,
    .write_setup = 100, .read_setup = 100, .write_pulse = 80, .read_pulse = 150,
    .write_hold = 40, .read_hold = 50,
    .quickest = 3256, .usual = 6511, .reset_pulse = 1000000,
};
/* clang-format on */

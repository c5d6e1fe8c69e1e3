#include "lcd.h"

#include "board.h"

#define E 0x200u
#define RS 0x100u

#ifndef CLEAR_US
#define CLEAR_US 1640
#endif

static void send(uint32_t pins, uint32_t busy_us) {
  WRITE(GPIO, pins);
  DELAY_US(1);
  WRITE(GPIO, pins | E);
  DELAY_US(1);
  WRITE(GPIO, pins);
  DELAY_US(busy_us);
}

void lcd_start(void) {
  DELAY_US(15000);
  send(0x30, 4100);
  send(0x30, 100);
  send(0x30, 40);
  send(0x38, 40);       /* Two lines. */
  send(0x08, 40);       /* Off. */
  send(0x01, CLEAR_US); /* Clear. */
  send(0x06, 40);       /* Left to right. */
  send(0x0C, 40);       /* On. */
}

void lcd_print(const char* text) {
  while (*text) send(RS | (uint8_t)*text++, 40);
}

#include "lcd.h"

int main(void) {
  lcd_start();
  lcd_print("Ready");
  return 0;
}

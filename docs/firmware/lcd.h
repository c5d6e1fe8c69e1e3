#ifndef LCD_H
#define LCD_H

void lcd_start(void);
void lcd_print(const char* text);

#endif

/* What lcdcheck writes for demo.c, to suit the module that it is asked for. */
#ifndef DEMO_H
#define DEMO_H

#include "lcd_master.h"

/* Bytes that follow one another in a row of the module's RAM. */
struct stretch {
  enum lcd_master_memory memory;
  unsigned row, column;
  size_t count;
  const uint8_t* bytes;
};

/* All but its two functions. */
extern struct lcd_master board;
/* The last has no bytes. */
extern const struct stretch picture[];

#endif

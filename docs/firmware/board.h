/* All that the driver knows of its machine. */
#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

#ifdef SIMULATED
#include <lcdcheck/host.h>
#define WRITE(address, value) lcdcheck_write(address, value)
#define DELAY_US(us) lcdcheck_wait_ns(1000ull * (us))
#else
void delay_us(uint32_t us);
#define WRITE(address, value) (*(volatile uint32_t*)(address) = (value))
#define DELAY_US(us) delay_us(us)
#endif

#define GPIO 0x40010000u

#endif

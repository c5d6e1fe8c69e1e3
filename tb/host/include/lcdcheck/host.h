/* For a driver in C or C++ that `lcdcheck run --host` runs against a design's slave port.
 * Only these calls take simulated time. */
#ifndef LCDCHECK_HOST_H
#define LCDCHECK_HOST_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Each is one access to the bus, and returns once the slave has answered. */
void lcdcheck_write(uint32_t address, uint32_t value);
uint32_t lcdcheck_read(uint32_t address);

void lcdcheck_wait_ns(uint64_t nanoseconds);

/* Waits until an output of the top is high: "irq" or "status[2]"; or low: "!irq_n". */
void lcdcheck_wait_port(const char* port);

#ifdef __cplusplus
}
#endif

#endif

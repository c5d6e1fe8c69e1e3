/* The registers of lcd_master. Each is 32 bits wide, and docs/master.md describes it. */
#ifndef LCD_MASTER_REGS_H
#define LCD_MASTER_REGS_H

/* Byte offsets. */
#define LCD_MASTER_COMMAND 0x00u
#define LCD_MASTER_DATA 0x04u
#define LCD_MASTER_STATUS 0x08u
#define LCD_MASTER_IRQ_ENABLE 0x0Cu
#define LCD_MASTER_CONFIG 0x10u
#define LCD_MASTER_SELECT 0x14u
#define LCD_MASTER_RESET 0x18u
#define LCD_MASTER_DELAY 0x1Cu
#define LCD_MASTER_POLL 0x20u
#define LCD_MASTER_TIMEOUT 0x24u
#define LCD_MASTER_WAIT 0x28u
#define LCD_MASTER_SETUP 0x2Cu
#define LCD_MASTER_WRITE_PULSE 0x30u
#define LCD_MASTER_WRITE_HOLD 0x34u
#define LCD_MASTER_READ_PULSE 0x38u
#define LCD_MASTER_READ_HOLD 0x3Cu
#define LCD_MASTER_CYCLE 0x40u

/* The bits of STATUS and IRQ_ENABLE. */
#define LCD_MASTER_STATUS_READY 0x1u
#define LCD_MASTER_STATUS_TIMED_OUT 0x2u

/* CONFIG is one MODE and any of the rest. */
#define LCD_MASTER_CONFIG_MODE_6800 0x0u
#define LCD_MASTER_CONFIG_MODE_6800_FOUR 0x1u
#define LCD_MASTER_CONFIG_MODE_8080 0x2u
#define LCD_MASTER_CONFIG_MODE_SERIAL 0x3u
#define LCD_MASTER_CONFIG_COMMAND_HIGH 0x4u
#define LCD_MASTER_CONFIG_CS_CODED 0x8u
#define LCD_MASTER_CONFIG_CS_IDLE(levels) ((levels) << 4)

#define LCD_MASTER_POLL_UNTIL(mask, value) ((value) << 8 | (mask))

/* The most that SETUP to CYCLE can hold, and the most that DELAY, TIMEOUT and WAIT can. */
#define LCD_MASTER_LONGEST_PHASE 0xFFFu
#define LCD_MASTER_LONGEST_TIMER 0xFFFFFFu

#endif

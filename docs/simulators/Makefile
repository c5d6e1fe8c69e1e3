# Runs test_lcd.py with cocotb 2 and Icarus Verilog.
SIM = icarus
VERILOG_SOURCES = socket.v
COCOTB_TOPLEVEL = socket
COCOTB_TEST_MODULES = test_lcd
COMPILE_ARGS += $(shell lcdcheck flags icarus)

include $(shell cocotb-config --makefiles)/Makefile.sim

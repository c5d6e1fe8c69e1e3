lcd_master_pkg.sv
lcd_master_registers.sv
lcd_master_pacer.sv
lcd_master_framer.sv
lcd_master_strobe.sv
lcd_master.sv

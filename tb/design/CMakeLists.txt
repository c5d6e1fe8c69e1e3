lcdcheck_part(design
  SOURCES procedural_z.cpp top_module.cpp z_literals.cpp
  USES lcdcheck_project)

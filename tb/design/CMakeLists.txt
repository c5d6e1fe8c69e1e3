lcdcheck_part(design
  SOURCES
    design.cpp interface_ports.cpp nets.cpp procedural_z.cpp syntax_tree.cpp tokens.cpp
    top_module.cpp z_literals.cpp
  USES lcdcheck_project)

lcdcheck_part(design
  SOURCES
    circuit/block_reader.cpp circuit/circuit.cpp circuit/dependence.cpp circuit/file_reads.cpp
    circuit/nets.cpp circuit/reach.cpp circuit/syntax_tree.cpp circuit/top_module.cpp
    circuit/wires.cpp design.cpp interface_ports.cpp text/arithmetic.cpp text/declarations.cpp
    text/edits.cpp text/literals.cpp text/source_text.cpp text/statements.cpp text/tokens.cpp
    text/vhdl_tokens.cpp
  USES lcdcheck_project)

add_subdirectory(cells)
add_subdirectory(constructs)
add_subdirectory(reading)

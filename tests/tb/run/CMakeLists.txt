lcdcheck_tests(run
  SOURCES backpacks_test.cpp citations_test.cpp designs_test.cpp endings_test.cpp
    large_design_test.cpp load_test.cpp
    power_up_test.cpp read_window_test.cpp refusals_test.cpp routes_test.cpp systemverilog_test.cpp
    testbench_test.cpp tristate_test.cpp user_files_test.cpp
  USES lcdcheck_design lcdcheck_test_checked)

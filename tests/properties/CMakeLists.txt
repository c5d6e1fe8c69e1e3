find_package(rapidcheck REQUIRED)

lcdcheck_part(test_property SOURCES property.cpp USES lcdcheck_test_support rapidcheck)

lcdcheck_tests(properties
  SOURCES causes_test.cpp properties_test.cpp reference.cpp traffic.cpp
  USES lcdcheck_causes lcdcheck_test_bench lcdcheck_test_property)

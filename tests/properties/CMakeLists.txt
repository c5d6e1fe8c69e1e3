find_package(rapidcheck REQUIRED)

lcdcheck_tests(properties
  SOURCES properties_test.cpp property.cpp reference.cpp traffic.cpp
  USES lcdcheck_test_bench rapidcheck)

// The main of a program that lcdcheck_add_test makes. It is compiled in the user's project, with
// the user's GoogleTest.

#include <gmock/gmock.h>

#include <cstdlib>
#include <iostream>
#include <systemc>

namespace {

/// Explains what SystemC would otherwise report as a module that cannot be inserted.
class OneSimulation : public testing::EmptyTestEventListener {
  void OnTestStart(const testing::TestInfo& test) override {
    if (sc_core::sc_get_status() == sc_core::SC_ELABORATION) return;
    std::cerr << "SystemC simulates once in a process. Run the tests with ctest, or this one with "
              << "--gtest_filter=" << test.test_suite_name() << '.' << test.name() << '\n';
    std::exit(EXIT_FAILURE);
  }
};

}  // namespace

int sc_main(int argc, char* argv[]) {
  testing::InitGoogleMock(&argc, argv);
  testing::UnitTest::GetInstance()->listeners().Append(new OneSimulation);
  return RUN_ALL_TESTS();
}

int main(int argc, char* argv[]) {
  setenv("SYSTEMC_DISABLE_COPYRIGHT_MESSAGE", "1", /*overwrite=*/0);
  return sc_core::sc_elab_and_sim(argc, argv);
}

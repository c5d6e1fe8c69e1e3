#include "tests/properties/property.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>

namespace lcdcheck {

void for_all(const std::function<std::string(const Seeds&)>& counterexample) {
  setenv("RC_PARAMS", "seed=44780 max_success=300 max_size=400", /*replace=*/0);
  const auto seed = rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()));
  EXPECT_TRUE(rc::check([&] {
    const std::uint64_t setup = *seed;
    const std::string found =
        counterexample({setup, *rc::gen::container<std::vector<std::uint64_t>>(seed)});
    if (!found.empty()) RC_FAIL(found);
  }));
}

}  // namespace lcdcheck

// States that ordinary traffic does not reach.
#include "models/chips/ks0108/ks0108.h"
#include "tests/models/chips/chip_bench.h"

namespace lcdcheck {
namespace {

using Ks0108Corners = ChipBench;

TEST_F(Ks0108Corners, AnUndefinedCodeTakesTheTimeOfAnInstruction) {
  mount(make_ks0108({}, {}));
  EXPECT_EQ(transfer(Access::kWriteInstruction, 0x00).time, Figure::kExecute);
}

}  // namespace
}  // namespace lcdcheck

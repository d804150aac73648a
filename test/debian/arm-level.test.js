// The ARM level of programs that a real compiler has made.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bufferSource } from "../../src/base/bytes";
import { readArmLevel } from "../../src/debian/elf-arm-level";
import { folder, sh } from "../kit/system.js";

async function compiled(flags) {
  const cwd = folder({ "main.c": "int main(void) { return 0; }\n" });
  await sh(`arm-linux-gnueabihf-gcc ${flags} -s -o main main.c`, { cwd });
  return readFileSync(join(cwd, "main"));
}

const ALONE = "-nostdlib -e main";

test.each([
  ["", 7],
  // Debian's start-up code is for ARMv7, whatever the flags.
  ["-march=armv6+fp -marm", 7],
  [`${ALONE} -march=armv6+fp -marm`, 6],
  [`${ALONE} -mcpu=arm1176jzf-s -marm`, 6],
  [`${ALONE} -march=armv6 -mfpu=vfpv3 -marm`, 7],
  [`${ALONE} -march=armv6t2+fp`, 7],
  [`${ALONE} -march=armv5te -mfloat-abi=soft -marm`, 5],
  [`${ALONE} -march=armv8-a+simd`, 8],
  [`${ALONE} -mcpu=cortex-m4`, undefined],
])("gcc %s gives the level %s", async (flags, level) => {
  expect(readArmLevel(bufferSource(await compiled(flags)))).toBe(level);
});

test("a file that is cut short, of another processor or no program has no level", async () => {
  const program = await compiled("");
  for (const bytes of [program.subarray(0, -50), program.subarray(0, 30), readFileSync("/bin/sh"), Buffer.from("#!")])
    expect(readArmLevel(bufferSource(bytes))).toBeUndefined();
});

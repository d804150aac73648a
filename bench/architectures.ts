// One build of a C program: for this machine, with cross compilers, and under an emulator. Each makes its root first.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD } from "./building";
import { compare, race, sh, WORK } from "./measure";

/** With these headers it has about 15,000 lines. */
const PROGRAM = `#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb/stb_image.h>
#include <stb/stb_image_write.h>
#include <stb/stb_truetype.h>
#include <zlib.h>
int main(void) { return puts(zlibVersion()) < 0; }
`;

function cross() {
  mkdirSync(join(WORK, "program"));
  writeFileSync(join(WORK, "program/sample.c"), PROGRAM);
  const building = (flags: string) => ({
    before: "rm -rf .cache/debship/*roots program/debs",
    command: `cd program; ${BUILD} --build-in bookworm --build-depends libstb-dev,zlib1g-dev --binaries sample \\
      --build-command 'gcc -O2 -o sample sample.c -lz -lm && ./sample' ${flags}`,
  });
  const [native, crossed] = race([building(""), building("--architecture armhf --cross")], 3);
  compare("A cross build for armhf, root included", crossed, "the native build", native, "2");
  const [emulated] = race([building("--architecture armhf")], 1);
  compare("The same under an emulator", emulated, "the native build", native);
  sh("rm -rf program .cache/debship/*roots");
}

export const architectures = { cross };

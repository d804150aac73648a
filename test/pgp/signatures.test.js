import { expect, test } from "vitest";
import { signBytes, verifyDetached } from "../../src/pgp/signatures";
import { loadSigners } from "../../src/pgp/signers";
import { gnupg } from "../kit/packages.js";
import { folder, read } from "../kit/system.js";

// Large content takes another path through openpgp than small content does.
test.each(["ed25519", "rsa2048", "nistp256", "nistp384"])(
  "with %s, gpg and we accept each other's signatures, of small and large content",
  async (algorithm) => {
    const { gpg } = await gnupg();
    await gpg(["--quick-generate-key", "Example <key@example.org>", algorithm, "sign", "never"]);
    const [signer] = await loadSigners([Buffer.from(await gpg(["--armor", "--export-secret-keys"]))]);
    for (const content of [Buffer.from("small"), Buffer.alloc(9 * 2 ** 20, "large")]) {
      const cwd = folder({ content, ours: await signBytes(signer, [content.subarray(0, 3), content.subarray(3)]) });
      await gpg(["--verify", "ours", "content"], { cwd });
      await gpg(["--armor", "--output", "theirs", "--detach-sign", "content"], { cwd });
      const verdict = (chunks) =>
        verifyDetached(Buffer.from(read(cwd, "theirs")), () => chunks, [signer.key], "current");
      expect(await verdict([content])).toMatchObject({ signedBy: [signer.key], forged: false });
      expect(await verdict([content, Buffer.from("x")])).toMatchObject({ signedBy: [], forged: true });
    }
  },
);

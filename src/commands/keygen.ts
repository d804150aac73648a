import { parseDuration } from "../base/duration";
import { type Command, JSON_OPTION, refuseOperands } from "../invocation/command";
import { choice, explicit, line, parsed, secret, withDefault } from "../options/option";
import { resolve } from "../options/resolve";
import { createKeyFile, secretCommand } from "../setup/key-file";

const OPTIONS = {
  output: explicit(
    withDefault(
      "signing-key.asc",
      line("The file to save the secret key in. The public key is saved next to it, as `NAME.pub.asc`."),
    ),
  ),
  name: explicit(withDefault("APT repository", line("The name in the key's user ID."))),
  email: explicit(line("The email address in the key's user ID.")),
  algorithm: explicit(
    withDefault("ed25519", choice("The type of key. An `rsa` key has 4096 bits.", ["ed25519", "rsa"])),
  ),
  expires: explicit(withDefault("never", parsed("How long the key is valid, such as `5y`.", parseDuration))),
  passphrase: secret("A passphrase to protect the key with."),
  ...JSON_OPTION,
};

export const keygen: Command = {
  operands: "",
  options: OPTIONS,
  async run({ given, operands, reporter }) {
    refuseOperands(operands);
    const values = await resolve(OPTIONS, given);
    const key = await createKeyFile(values.output, { ...values, lifetime: values.expires });
    if (values.json) return reporter.json(key);
    reporter.report([
      { text: `Made key ${key.fingerprint}.\nSecret key: ${key.secretFile}\nPublic key: ${key.publicFile}` },
      {
        text: "Keep a copy of the secret key somewhere safe, and never commit it. To store it as a secret for your workflows:",
      },
      { code: secretCommand(key.secretFile) },
    ]);
  },
};

import { parseDuration } from "../base/duration";
import { type Command, JSON_OPTION, refuseOperands } from "../invocation/command";
import { choice, explicit, line, parsed, secret, withDefault } from "../options/option";
import { resolve } from "../options/resolve";
import { createKeyFile, secretCommand } from "../setup/key-file";

const OPTIONS = {
  output: explicit(
    withDefault("signing-key.asc", line("File for the secret key. The public key goes beside it, as `NAME.pub.asc`.")),
  ),
  name: explicit(withDefault("APT repository", line("Name on the key."))),
  email: explicit(line("Address on the key.")),
  algorithm: explicit(withDefault("ed25519", choice("Kind of key; `rsa` has 4096 bits.", ["ed25519", "rsa"]))),
  expires: explicit(withDefault("never", parsed("How long the key lasts, such as `5y`.", parseDuration))),
  passphrase: secret("Passphrase to protect the key with."),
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
      { text: "Keep a copy of the secret key somewhere safe, and never commit it. To hand it to a workflow:" },
      { code: secretCommand(key.secretFile) },
    ]);
  },
};

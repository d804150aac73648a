const RealDate = Date;
const shift = Number(process.env.TEST_HOURS) * 3_600_000;
const now = () => RealDate.now() + shift;

globalThis.Date = new Proxy(RealDate, {
  construct: (target, args) => (args.length ? new target(...args) : new target(now())),
  get: (target, name) => (name === "now" ? now : target[name]),
});

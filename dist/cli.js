#!/usr/bin/env node
if (process.argv[2] === "--version") console.log("1.0.0");
else await (await import("./index.js")).runCli(process.argv.slice(2));

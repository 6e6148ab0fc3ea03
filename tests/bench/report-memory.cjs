// Makes a process report its own peak memory on a pipe of its own. Given as an ES module, it would make Node start the
// command line through a slower loader than it does for a user.
process.on("exit", () => process.getBuiltinModule("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));

// Usage: probe-process.js <probe> <its argument, as JSON>. It prints the result as JSON.
import { probes } from "./probes.ts";

const [name, argument = "{}"] = process.argv.slice(2);
console.log(JSON.stringify(await probes[name as keyof typeof probes](JSON.parse(argument))));
// Some contenders keep their sockets open.
process.exit();

import { checkFleet } from "./fleet-check.js";

checkFleet().then(console.log);

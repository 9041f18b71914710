// Times a door edit in the workbench, and advice, on office-a. See docs/performance.md.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const EDITS = 7;
const root = fileURLToPath(new URL("../..", import.meta.url));
const egress = join(root, "egress");
const model = resolve(process.env.EGRESS_REFERENCE_DATA ?? join(root, "../shared"), "ifc/models/office-a.ifc");

/**
 * @typedef {{guid: string, people: number}} Door
 * @typedef {{guid: string, occupants: number}} Space
 * @typedef {{version: number, progress: string, needsRisk: boolean, view: {doors: Door[], spaces: Space[]}}} State
 */

/** @param {string} address @param {string} method @returns {Promise<State>} */
async function ask(address, method = "GET") {
  const answer = await fetch(address, { method });
  if (!answer.ok) {
    throw new Error(await answer.text());
  }
  return answer.json();
}

/** @param {string} address @param {State} from */
async function untilRisk(address, from) {
  let state = from;
  while (state.progress && state.needsRisk) {
    await pause(20);
    state = await ask(`${address}state?version=${state.version}`);
  }
  if (state.needsRisk) {
    throw new Error("The risk was not calculated");
  }
}

/** @param {string} name @param {number[]} seconds @param {number} target */
function row(name, seconds, target) {
  const sorted = [...seconds].sort((a, b) => a - b);
  const median = sorted[Math.floor(sorted.length / 2)];
  console.log(`| ${name} | ${median.toFixed(2)} | ${sorted[0].toFixed(2)} to ${sorted[sorted.length - 1].toFixed(2)} | ${target} |`);
  process.exitCode = median > target ? 1 : process.exitCode;
}

/** Widens the busiest door again and again. @returns {Promise<Space[]>} */
async function edits() {
  const server = spawn(egress, ["serve", model, "--work", scratch], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    let address = "";
    for await (address of createInterface(server.stdout)) {
      if (address.startsWith("http://127.0.0.1:")) {
        break;
      }
    }
    const first = await ask(`${address}state`);
    await untilRisk(address, first);
    const door = first.view.doors.reduce((most, each) => (each.people > most.people ? each : most));
    const egressS = [];
    const riskS = [];
    for (let i = 0; i < EDITS; i++) {
      const start = performance.now();
      const state = await ask(`${address}edit?${new URLSearchParams({ key: "clearWidth", guid: door.guid, value: `1.${i}` })}`, "POST");
      egressS.push((performance.now() - start) / 1000);
      await untilRisk(address, state);
      riskS.push((performance.now() - start) / 1000);
    }
    row("A door edit, until egress times", egressS, 0.3);
    row("The same, until risk", riskS, 3);
    return first.view.spaces;
  } finally {
    server.kill();
  }
}

/** @param {string} name @param {string[]} options */
function advice(name, options) {
  const start = performance.now();
  const done = spawnSync(egress, ["advise", model, ...options], { encoding: "utf8" });
  if (done.status !== 0 && done.status !== 1) {
    throw new Error(done.stderr);
  }
  row(name, [(performance.now() - start) / 1000], 60);
}

const scratch = mkdtempSync(join(tmpdir(), "egress-benchmark-"));
try {
  console.log("| Run | Median, s | Range, s | Target, s |\n|---|---|---|---|");
  const spaces = (await edits()).filter((space) => space.occupants > 0);
  const doubled = join(scratch, "doubled.json");
  writeFileSync(doubled, JSON.stringify({ spaces: spaces.map(({ guid, occupants }) => ({ match: guid, occupants: 2 * occupants })) }));
  advice("`advise`", ["--out", scratch]);
  advice("`advise`, twice the occupants", ["--out", scratch, "--config", doubled]);
} finally {
  rmSync(scratch, { recursive: true });
}

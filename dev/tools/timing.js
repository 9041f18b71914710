// Times whole processes, start-up included, and prints the rows of a Markdown table.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @typedef {{name: string, command: string[], heap?: string, exitCodes?: number[], before?: () => void}} Job */

/** The shell's `times` prints its own user and system time, and then those of its children. */
const TIMED = '"$@"; status=$?; times >&3; exit $status';

/**
 * @param {Job} job
 * @returns {{seconds: number, cpuSeconds: number, output: string}}
 */
export function run({ command, heap = "", exitCodes = [0], before }) {
  before?.();
  const start = performance.now();
  const done = spawnSync("sh", ["-c", TIMED, "sh", ...command], {
    cwd: root,
    env: { ...process.env, EGRESS_HEAP: heap },
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (done.status === null || !exitCodes.includes(done.status)) {
    throw new Error(`${command.join(" ")} ended with ${done.error ?? done.status}\n${done.stderr}`);
  }
  const times = [...String(done.output[3]).matchAll(/(\d+)m([\d.,]+)s/g)];
  const cpuSeconds = times.reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest.replace(",", ".")), 0);
  return { seconds, cpuSeconds, output: done.stdout };
}

/** @param {number[]} values */
function median(values) {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

export const HEADER = "| Run | Median, s | Range, s | CPU, s |\n|---|---|---|---|";

/**
 * Prints a row for each job. They take turns, so that a busy moment slows them alike.
 * @param {number} rounds
 * @param {...Job} jobs
 * @returns {number[]} the median seconds of each
 */
export function measure(rounds, ...jobs) {
  const runs = Array.from({ length: rounds }, () => jobs.map(run));
  return jobs.map((job, i) => {
    const wall = runs.map((round) => round[i].seconds);
    const cpu = median(runs.map((round) => round[i].cpuSeconds));
    const range = `${Math.min(...wall).toFixed(2)} to ${Math.max(...wall).toFixed(2)}`;
    console.log(`| ${job.name} | ${median(wall).toFixed(2)} | ${range} | ${cpu.toFixed(1)} |`);
    return median(wall);
  });
}

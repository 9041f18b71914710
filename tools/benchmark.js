// Times whole processes, start-up included, and prints a Markdown table. See docs/performance.md.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const ROUNDS = Number(process.argv[2] ?? 5);
const TOWER_STOREYS = 50;
const root = fileURLToPath(new URL("..", import.meta.url));
const egress = join(root, "egress");
const models = resolve(process.env.EGRESS_REFERENCE_DATA ?? join(root, "../shared"), "ifc/models");

/** @typedef {{name: string, command: string[], heap?: string, exitCodes?: number[]}} Job */

/**
 * @param {Job} job
 * @returns {{seconds: number, output: string}}
 */
function run({ command, heap = "", exitCodes = [0] }) {
  const start = performance.now();
  const env = { ...process.env, EGRESS_HEAP: heap };
  const done = spawnSync(command[0], command.slice(1), { cwd: root, env, encoding: "utf8", maxBuffer: 1 << 28 });
  if (done.status === null || !exitCodes.includes(done.status)) {
    throw new Error(`${command.join(" ")} ended with ${done.error ?? done.status}\n${done.stderr}`);
  }
  return { seconds: (performance.now() - start) / 1000, output: done.stdout };
}

/**
 * Prints a row for each job. They take turns, so that a busy moment slows them alike, after one run to warm the disk.
 * @param {...Job} jobs
 * @returns {number[]} the median seconds of each
 */
function measure(...jobs) {
  jobs.forEach(run);
  const rounds = Array.from({ length: ROUNDS }, () => jobs.map((job) => run(job).seconds));
  return jobs.map((job, i) => {
    const times = rounds.map((round) => round[i]).sort((a, b) => a - b);
    const median = times[Math.floor(ROUNDS / 2)];
    console.log(`| ${job.name} | ${median.toFixed(2)} | ${times[0].toFixed(2)} to ${times[ROUNDS - 1].toFixed(2)} |`);
    return median;
  });
}

/**
 * Writes the tower, and makes sure that the import to be timed reads all of it.
 * @param {string} file
 * @returns {Job}
 */
function towerImport(file) {
  run({ name: "builder", command: ["mvn", "-B", "-q", "-Dquick", "-pl", "test-models", "compile"] });
  const builder = ["-cp", "test-models/target/quick/classes", "io.ifcegress.testmodels.internal.Tower"];
  run({ name: "tower", command: ["java", ...builder, file, String(TOWER_STOREYS)] });
  if (statSync(file).size < 300e6) {
    throw new Error("The tower is smaller than the 300 MB that it is meant to test");
  }
  const name = `\`inspect\`, ${Math.round(statSync(file).size / 1e6)} MB tower, 1500 MB of heap`;
  const job = { name, command: [egress, "inspect", file, "--json"], heap: "1500m" };
  /** @type {{longName: string, reachable: boolean}[]} */
  const spaces = JSON.parse(run(job).output).spaces;
  if (spaces.filter((space) => space.longName === "Office" && space.reachable).length !== 40 * TOWER_STOREYS) {
    throw new Error("Some of the tower's offices were not read, or have no way out");
  }
  return job;
}

/**
 * Starts the browser, loads a folder's report, and paints its first screen.
 * @param {string} folder
 * @returns {Job}
 */
function openInChromium(folder) {
  const flags = "headless no-sandbox disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync";
  const files = [`--user-data-dir=${join(folder, "profile")}`, `--screenshot=${join(folder, "page.png")}`];
  return {
    name: "Chromium starts and opens the tower's report",
    command: ["chromium", ...flags.split(" ").map((flag) => `--${flag}`), "--window-size=1280,1000", ...files, join(folder, "report.html")],
  };
}

if (!existsSync(models)) {
  console.error(`${models} is missing. Set EGRESS_REFERENCE_DATA to the folder of reference data.`);
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), "egress-benchmark-"));
try {
  const digitalhub = join(models, "digitalhub.ifc");
  const check = [egress, "check", "--out", scratch];
  console.log(`${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)} at the start, ${ROUNDS} rounds\n`);
  console.log("| Run | Median, s | Range, s |\n|---|---|---|");
  const [ours, peer] = measure(
    { name: "`inspect`, digitalhub", command: [egress, "inspect", digitalhub, "--json"] },
    { name: "web-ifc opens and meshes digitalhub", command: [process.execPath, "tools/web-ifc-mesh.js", digitalhub] },
  );
  const [office] = measure(
    { name: "`check`, office-a", command: [...check, join(models, "office-a.ifc")], exitCodes: [0, 1, 3] },
    { name: "`check`, the sample school", command: [...check, "test-models/school.ifc"] },
  );
  measure(towerImport(join(scratch, "tower.ifc")));
  run({ name: "report", command: [...check, join(models, "office-a.ifc")], exitCodes: [0, 1, 3] });
  const officeMb = statSync(join(scratch, "report.html")).size / 1e6;
  const tower = [...check, join(scratch, "tower.ifc"), "--set", "fire.model=analytical"];
  run({ name: "tower", command: tower, exitCodes: [0, 1] });
  const [opening] = measure(openInChromium(scratch));
  console.log(`\nImport takes ${(ours / peer).toFixed(2)} of web-ifc's time; the target is at most 1.`);
  console.log(`office-a takes ${office.toFixed(1)} s; the target is at most 5.`);
  console.log(`Its report has ${officeMb.toFixed(1)} MB; the target is at most 3.`);
  console.log(`The tower's report opens in ${opening.toFixed(1)} s; the target is at most 3.`);
  process.exitCode = ours <= peer && office <= 5 && officeMb <= 3 && opening <= 3 ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true });
}

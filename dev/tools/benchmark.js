// Measures every whole-process target: node dev/tools/benchmark.js [ROUNDS [GROUP...]]. See docs/performance.md.
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { HEADER, measure, root, run } from "./timing.js";

/** @typedef {import("./timing.js").Job} Job */
/** @typedef {[name: string, measured: number, most: number]} Target */

const ROUNDS = Number(process.argv[2] ?? 5);
const BASELINE = resolve(process.env.EGRESS_BASELINE ?? root);
const TRIALS = Number(process.env.EGRESS_TRIALS ?? 300);
const egress = join(root, "egress");
const models = resolve(process.env.EGRESS_REFERENCE_DATA ?? join(root, "../shared"), "ifc/models");
const office = join(models, "office-a.ifc");
const scratch = mkdtempSync(join(tmpdir(), "egress-benchmark-"));
const out = join(scratch, "out");

/** @param {string} file */
function megabytes(file) {
  return statSync(file).size / 1e6;
}

/**
 * Writes a tower of forty offices a storey, unless it is there.
 * @param {number} storeys
 * @param {"furnished" | "bare"} [kind]
 */
function tower(storeys, kind = "furnished") {
  const file = join(scratch, `tower-${storeys}-${kind}.ifc`);
  if (!existsSync(file)) {
    const builder = ["-cp", "test-models/target/quick/classes", "io.ifcegress.testmodels.internal.Tower"];
    run({ name: "tower", command: ["java", ...builder, file, String(storeys), kind] });
  }
  return file;
}

/**
 * @param {string} name
 * @param {string} file
 * @returns {Job}
 */
function inspect(name, file) {
  return { name: `\`inspect\`, ${name} (${Math.round(megabytes(file))} MB)`, command: [egress, "inspect", file, "--json"], heap: "1g" };
}

/**
 * Each run starts with no output folder, since trials would resume from it.
 * @param {string} name
 * @param {string} file
 * @param {...string} options
 * @returns {Job}
 */
function check(name, file, ...options) {
  return {
    name: `\`${["check", ...options].join(" ")}\`, ${name}`,
    command: [egress, "check", file, "--out", out, ...options],
    heap: "1g",
    exitCodes: [0, 1, 3],
    before: () => rmSync(out, { recursive: true, force: true }),
  };
}

/**
 * @param {string} name
 * @param {string} file
 * @param {number} most
 * @returns {Target}
 */
function againstWebIfc(name, file, most) {
  const peer = { name: `web-ifc opens and meshes ${name}`, command: [process.execPath, "dev/tools/web-ifc-mesh.js", file] };
  const [ours, theirs] = measure(ROUNDS, inspect(name, file), peer);
  return [`Import of ${name}, over web-ifc's time`, ours / theirs, most];
}

/** A check that was timed must have done all of its work. */
function requireWholeTower() {
  const { evacuation } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
  if (evacuation.evacuated !== 10_000) {
    throw new Error(`${evacuation.evacuated} of the tower's 10,000 people got out`);
  }
}

/**
 * The same job, done by release 0.1.0.
 * @param {Job} job
 * @returns {Job}
 */
function ofBaseline(job) {
  const old = (/** @type {string} */ word) => (word === egress ? join(BASELINE, "egress") : word === out ? `${out}-baseline` : word);
  return { ...job, name: `0.1.0: ${job.name}`, command: job.command.map(old), before: () => rmSync(old(out), { recursive: true, force: true }) };
}

/**
 * Starts the browser, loads a page, and paints its first screen.
 * @param {string} name
 * @param {string} page
 * @returns {Job}
 */
function openInChromium(name, page) {
  const flags = "headless no-sandbox disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync";
  const files = [`--user-data-dir=${join(scratch, "profile")}`, `--screenshot=${join(scratch, "page.png")}`];
  return {
    name: `Chromium starts and opens ${name}`,
    command: ["chromium", ...flags.split(" ").map((flag) => `--${flag}`), "--window-size=1280,1000", ...files, page],
  };
}

/** @type {Record<string, () => Target[]>} */
const GROUPS = {
  import: () => [
    againstWebIfc("office-a", office, 0.8),
    againstWebIfc("2,150 spaces", tower(50, "bare"), 1),
    againstWebIfc("digitalhub", join(models, "digitalhub.ifc"), 1),
  ],
  office() {
    const allRooms = check("office-a", office, "--all-rooms");
    const trials = check("office-a", office, "--trials", String(TRIALS));
    const [ours, theirs, theirUsual] = measure(ROUNDS, allRooms, ofBaseline(allRooms), ofBaseline(check("office-a", office)));
    const [ourTrials, theirTrials] = measure(1, trials, ofBaseline(trials));
    const scaled = (/** @type {number} */ plain, /** @type {number} */ whole) => plain + ((whole - plain) * 10_000) / TRIALS;
    return [
      ["office-a with every room's fire, over 0.1.0", ours / theirs, 0.2],
      [`10,000 trials of office-a, scaled from ${TRIALS}, over 0.1.0`, scaled(ours, ourTrials) / scaled(theirUsual, theirTrials), 0.2],
    ];
  },
  tower() {
    const job = { ...check("50 storeys", tower(50)), heap: "2g" };
    const [small, ours, theirs] = measure(1, { ...check("5 storeys", tower(5)), heap: "2g" }, job, ofBaseline(job));
    requireWholeTower();
    const [blank, opening, theirOpening] = measure(
      ROUNDS,
      openInChromium("a blank page", "about:blank"),
      openInChromium("the tower's report", join(out, "report.html")),
      openInChromium("that of 0.1.0", join(`${out}-baseline`, "report.html")),
    );
    return [
      ["The tower in 2 GB, over 0.1.0 with its six fires", ours / theirs, 0.5],
      ["Ten times the rooms, times the check", ours / small, 12],
      ["Opening its report, the browser's start aside, over 0.1.0", (opening - blank) / (theirOpening - blank), 0.5],
    ];
  },
};

/** @returns {number} the exit code */
function main() {
  const groups = process.argv.length > 3 ? process.argv.slice(3) : Object.keys(GROUPS);
  if (![ROUNDS, TRIALS].every((count) => Number.isInteger(count) && count > 0) || !groups.every((group) => Object.hasOwn(GROUPS, group))) {
    console.error(`Usage: [EGRESS_TRIALS=N] node dev/tools/benchmark.js [ROUNDS [${Object.keys(GROUPS).join("|")}]...]`);
    return 2;
  } else if (!existsSync(models)) {
    console.error(`${models} is missing. Set EGRESS_REFERENCE_DATA to the folder of reference data.`);
    return 2;
  } else if (!existsSync(join(BASELINE, "egress")) || BASELINE === resolve(root)) {
    console.error("Set EGRESS_BASELINE to a checkout of release 0.1.0.");
    return 2;
  }
  run({ name: "build", command: [egress, "--version"] });
  run(ofBaseline({ name: "build", command: [egress, "--version"] }));
  run({ name: "builder", command: ["mvn", "-B", "-q", "-Dquick", "-pl", "test-models", "compile"] });
  console.log(`${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)} at the start, ${ROUNDS} rounds\n\n${HEADER}`);
  const targets = groups.flatMap((group) => GROUPS[group]());
  console.log("\n| Target | Measured | At most | Met |\n|---|---|---|---|");
  for (const [name, measured, most] of targets) {
    console.log(`| ${name} | ${measured.toFixed(2)} | ${most} | ${measured <= most ? "yes" : "no"} |`);
  }
  console.log("\nFor the loops, and for time and memory with no start-up:\n\n    mvn -q -Dquick -pl dev/benchmarks -am compile -Djmh='Benchmark -prof gc'");
  return targets.every(([, measured, most]) => measured <= most) ? 0 : 1;
}

try {
  process.exitCode = main();
} finally {
  rmSync(scratch, { recursive: true });
}

// Prints the topics that bcf-js, an independent reader, finds in a BCF 2.1 file.
import { readFileSync } from "node:fs";
import bcf from "@parametricos/bcf-js/dist/2.1/index.js";

const reader = new bcf.BcfReader();
await reader.read(readFileSync(process.argv[2]));
const topics = [];
for (const markup of reader.project?.markups ?? []) {
  const view = markup.viewpoints?.[0];
  topics.push({
    title: markup.topic?.title,
    selected: view?.components?.selection?.map((component) => component.ifc_guid) ?? [],
    camera: view?.perspective_camera,
  });
}
console.log(JSON.stringify(topics));

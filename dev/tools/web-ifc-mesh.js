// Opens an IFC file with web-ifc and meshes all of it, as a viewer would. The benchmark times this as the peer.
import { readFileSync } from "node:fs";
import { IfcAPI } from "web-ifc";

const api = new IfcAPI();
await api.Init();
let meshes = 0;
api.StreamAllMeshes(api.OpenModel(readFileSync(process.argv[2])), () => meshes++);
console.log(`${meshes} meshes`);
process.exitCode = meshes > 0 ? 0 : 2;

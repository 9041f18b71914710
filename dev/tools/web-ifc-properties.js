// Prints the property sets that web-ifc, an independent reader, finds in IFC files, one line for each file:
// {GlobalId: {set: {name: value}}}. Under "types" it adds how many records there are of each type, and with --types-only
// that is all.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { IfcAPI, IFCRELDEFINESBYPROPERTIES } from "web-ifc";

const { values: options, positionals: files } = parseArgs({
  options: { "types-only": { type: "boolean" } },
  allowPositionals: true,
});
const api = new IfcAPI();
await api.Init();

/** @param {number} model */
function propertySets(model) {
  /** @type {Record<string, Record<string, Record<string, unknown>>>} */
  const found = {};
  const relations = api.GetLineIDsWithType(model, IFCRELDEFINESBYPROPERTIES);
  for (let i = 0; i < relations.size(); i++) {
    const relation = api.GetLine(model, relations.get(i));
    const set = api.GetLine(model, relation.RelatingPropertyDefinition.value, true);
    /** @type {Record<string, unknown>} */
    const values = {};
    for (const property of set.HasProperties ?? []) {
      values[property.Name.value] = property.NominalValue?.value;
    }
    for (const element of relation.RelatedObjects) {
      (found[api.GetLine(model, element.value).GlobalId.value] ??= {})[set.Name?.value ?? ""] = values;
    }
  }
  return found;
}

for (const file of files) {
  const model = api.OpenModel(readFileSync(file));
  const found = options["types-only"] ? {} : propertySets(model);
  const types = Object.fromEntries(
    api.GetAllTypesOfModel(model).map(({ typeID, typeName }) => [typeName, api.GetLineIDsWithType(model, typeID).size()]),
  );
  console.log(JSON.stringify({ ...found, types }));
  api.CloseModel(model);
}

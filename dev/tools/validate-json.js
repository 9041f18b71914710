// Prints what Ajv, an independent validator, finds wrong with a JSON file: nothing if it fits the schema.
import { readFileSync } from "node:fs";
import { Ajv } from "ajv";

const [schema, data] = process.argv.slice(2).map((file) => JSON.parse(readFileSync(file, "utf8")));
const ajv = new Ajv({ allErrors: true, allowUnionTypes: true });
if (!ajv.validate(schema, data)) {
  console.log(ajv.errorsText());
}

import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  { files: ["*.js", "dev/tools/**"], languageOptions: { globals: globals.node } },
  { files: ["*/src/main/resources/**/*.js"], languageOptions: { globals: globals.browser } },
];

import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-nested-ternary": "error", "no-sequences": "error", "prefer-const": "error" } },
  { files: ["host/web/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["host/web/**"], languageOptions: { globals: globals.node } },
];

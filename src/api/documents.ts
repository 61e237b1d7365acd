/** Reading and editing what is not PHP code: JSON, and the markup of templates. */
export { templateEditOf } from '../fixing/template-edits.ts';
export { type InvalidJson, type JsonNode, parseJsonTree } from '../syntax/json-tree.ts';

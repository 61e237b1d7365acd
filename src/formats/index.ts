/**
 * Readers for JSON, YAML, NEON and XML. Each takes a file's bytes and gives a small tree with byte
 * ranges, or a result of the kind `invalid` that says why there is none. Comments are never in a
 * tree. A caller must treat an invalid file as "unknown", not as empty.
 */
export {
  type ConfigEntry,
  type ConfigList,
  type ConfigMap,
  type ConfigNode,
  type ConfigScalar,
  dataOf,
  entriesOf,
  itemsOf,
  nodeAt,
  nodesIn,
  stringOf,
} from './config-tree.ts';
export { decodeText, encodingProblemOf } from './encoding.ts';
export type { InvalidFile } from './invalid-file.ts';
export { type InvalidJson, type JsonNode, parseJsonTree } from './json/json-tree.ts';
export { parseJsonValue } from './json/json-value.ts';
export { parseNeon } from './neon/parser.ts';
export { wordsOutsideComments } from './word-search.ts';
export { elementsIn, parseXml, type XmlAttribute, type XmlElement } from './xml.ts';
export { parseYaml } from './yaml.ts';

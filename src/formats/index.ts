/**
 * Readers for the files of a PHP project that are not PHP. Each takes a file's bytes and gives a
 * small tree with byte ranges, or an `InvalidFile` that says why there is none. Comments are never
 * in a tree. A caller must treat an invalid file as "unknown", not as empty.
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
export type { InvalidFile } from './invalid-file.ts';
export { elementsIn, parseXml, type XmlAttribute, type XmlElement } from './xml.ts';
export { parseYaml } from './yaml.ts';

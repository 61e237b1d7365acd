export function yamlLibrary(): typeof import('yaml');
export function xmlLibrary(): typeof import('@rgrove/parse-xml');

// Most runs read no YAML and no XML, and should not pay for starting these libraries. Rules cannot
// await an `import()`, and this file is CommonJS because only there does a `require()` inside a
// function work both in the bundle and from the sources.
exports.yamlLibrary = () => require('yaml');
exports.xmlLibrary = () => require('@rgrove/parse-xml');

import { defineRule } from '#analysis';
import { type Expression, keywordValue } from '#syntax';
import { constantStringOf, isDefinitionFile, isLiteral } from './definitions/php-files.ts';
import { rpcFunctionsIn } from './definitions/rpc.ts';
import { enumCaseOf } from './project/class-names.ts';

const METHODS = ['Get', 'Post', 'Put', 'Patch', 'Delete'];
const ACCESS_LEVELS = ['Authenticated', 'Session', 'Open'];

export const invalidRpc = defineRule({
  id: 'blockstudio/invalid-rpc',
  summary: "A function in a block's `rpc.php` has a wrong HTTP method or a wrong access.",
  explanation: `The HTTP methods are GET, POST, PUT, PATCH and DELETE. The value of \`public\` is
    \`true\`, \`false\`, \`'open'\` or a case of \`Access\`. The rule reads arrays and \`#[Rpc]\`
    attributes.`,
  knownAs: ['blockstudio.rpcSchema.method', 'blockstudio.rpcSchema.public'],
  check: ({ file, sources, report }) => ({
    program() {
      if (!isDefinitionFile(sources, file.path, 'rpc.php')) return;
      for (const { name, methods, access, accessKey } of rpcFunctionsIn(file)) {
        for (const method of methods.filter(isWrongMethod))
          report(method, `"${name}" has the unknown HTTP method ${file.textOf(method)}.`);
        if (!access || !isWrongAccess(access)) continue;
        const wanted = `true, false or 'open', not ${file.textOf(access)}`;
        report(access, `The "${accessKey}" of "${name}" must be ${wanted}.`);
      }
    },
  }),
});

function isWrongMethod(method: Expression): boolean {
  const enumCase = enumCaseOf(method, 'Rpc\\Method');
  if (enumCase) return !METHODS.includes(enumCase);
  const text = constantStringOf(method)?.toLowerCase();
  return isLiteral(method) && !METHODS.some((each) => each.toLowerCase() === text);
}

function isWrongAccess(access: Expression): boolean {
  const enumCase = enumCaseOf(access, 'Rpc\\Access');
  if (enumCase) return !ACCESS_LEVELS.includes(enumCase);
  if (!isLiteral(access) || keywordValue(access) !== undefined) return false;
  return !ACCESS_LEVELS.some((each) => each.toLowerCase() === constantStringOf(access));
}

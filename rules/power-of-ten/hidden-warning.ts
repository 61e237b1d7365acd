import * as v from 'valibot';
import { defineRule, type RuleContext } from '#analysis';
import { setting } from '#project';
import {
  type Constant,
  type Node,
  type PhpFile,
  type Statement,
  sameName,
  type Unary,
} from '#syntax';
import { nameListOption, wholeNumber } from './options/kinds.ts';
import { callsOneOf } from './options/name-lists.ts';

/** What was found: an `@`, a call such as `ini_set()`, or a `declare` that is missing or wrong. */
type HiddenWarning =
  | { kind: 'operator'; node: Unary }
  | { kind: 'function' }
  | { kind: 'missing'; name: string; value: number; firstStatement: Statement }
  | { kind: 'wrong'; directive: Constant; value: number };

interface Options {
  disallowedErrorSuppressingFunctions: string[];
  requiredDeclareDirectives: { strict_types?: number; ticks?: number };
}

type Context = RuleContext<HiddenWarning, Options>;

const directives = v.strictObject({
  strict_types: v.optional(v.picklist([0, 1])),
  ticks: v.optional(wholeNumber),
});

export const hiddenWarning = defineRule({
  id: 'power-of-ten/hidden-warning',
  summary: 'Code suppresses warnings, or lacks `declare(strict_types=1)`.',
  explanation: `Rule 10. It reports the \`@\` operator, the functions that can switch warnings off, and
    a required \`declare\` that is missing or has another value.`,
  options: {
    disallowedErrorSuppressingFunctions: nameListOption('The functions that may not be called.', [
      'error_reporting',
      'ini_set',
      'set_error_handler',
    ]),
    requiredDeclareDirectives: setting('What each file must declare.', directives, {
      strict_types: 1,
    }),
  },
  check: (context: Context) => {
    const { file, symbols, options, report } = context;
    return {
      program: () => checkDirectives(context),
      unary(node) {
        if (node.operator === '@')
          report(node, 'The @ operator hides warnings.', { kind: 'operator', node });
      },
      call(node) {
        if (callsOneOf(symbols, node, options.disallowedErrorSuppressingFunctions))
          report(node, `${file.textOf(node.callee)}() can hide warnings.`, { kind: 'function' });
      },
    };
  },
});

function checkDirectives({ file, options, report }: Context): void {
  const firstStatement = file.root.statements.find(isCode);
  if (!firstStatement) return;
  for (const [name, value] of Object.entries(options.requiredDeclareDirectives)) {
    const directive = directivesIn(file).findLast((each) => sameName(each.name.text, name));
    if (!directive) {
      const at =
        firstStatement.kind === 'namespace'
          ? firstStatement.header
          : { start: firstStatement.start, end: file.lineEnd(firstStatement.start) };
      report(at, `This file lacks declare(${name}=${value}).`, {
        kind: 'missing',
        name,
        value,
        firstStatement,
      });
    } else if (directive.value.kind !== 'int' || directive.value.value !== value) {
      report(directive, `${name} must be ${value}.`, { kind: 'wrong', directive, value });
    }
  }
}

function isCode({ kind }: Node): boolean {
  return kind !== 'inlineHtml' && kind !== 'emptyStatement';
}

function directivesIn(file: PhpFile): Constant[] {
  return file.nodesOf('declare').flatMap((node) => node.directives);
}

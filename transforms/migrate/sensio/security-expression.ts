/**
 * Sensio gives an expression the controller's arguments as variables. Symfony's voter gives it only
 * what `#[IsGranted]` passes as the subject.
 */

import type { ArgumentValue } from '../../../rules/migrate/binding/values.ts';
import { mapValue, stringValue } from '../../../rules/migrate/binding/values.ts';

/** The tokens of the expression language that matter here: strings, `.member`, and words. */
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<!\.)\.\s*\w+|[a-z_]\w*(?:\s*\()?/gis;

/** In Sensio, all three are the request. */
const REQUEST_NAMES = ['request', 'object', 'subject'];

/** Both have these, and they hide an argument of the same name. */
const SHARED_NAMES = ['user', 'token', 'trust_resolver', 'auth_checker'];

export function expressionObject(expression: string): ArgumentValue {
  const argument = { name: 'expression', value: stringValue(expression), isPositional: true };
  const className = 'Symfony\\Component\\ExpressionLanguage\\Expression';
  return { kind: 'new', instantiation: { className, arguments: [argument] } };
}

/** `is_granted('EDIT', post)` becomes `is_granted('EDIT', subject)`, with the subject `'post'`. */
export function forExpressionVoter(
  expression: string,
  parameters: readonly string[],
): { expression: string; subject: ArgumentValue | undefined } {
  const variableOf = (token: string) => {
    if (REQUEST_NAMES.includes(token)) return 'request';
    return parameters.includes(token) && !SHARED_NAMES.includes(token) && token !== 'roles'
      ? token
      : undefined;
  };
  const used = [
    ...new Set((expression.match(TOKEN) ?? []).flatMap((token) => variableOf(token) ?? [])),
  ];
  const rewritten = expression.replace(TOKEN, (token) => {
    const variable = variableOf(token);
    if (variable) return used.length === 1 ? 'subject' : `subject["${variable}"]`;
    return token === 'roles' ? 'role_names' : token;
  });
  const subjectFor = (name: string) =>
    name === 'request' ? expressionObject(name) : stringValue(name);
  const subjects = used.map((name) => ({ name, value: subjectFor(name) }));
  return {
    expression: rewritten,
    subject: subjects.length > 1 ? mapValue(subjects) : subjects[0]?.value,
  };
}

/** The fix that turns `beforeAll()` into `beforeEach()`, and `afterAll()` into `afterEach()`. */

import { allowsVersionBelow } from '#analysis';
import { type Fix, type Refusal, refuse, type TransformContext, unsafe } from '#editing';
import { type Call, calledName, foldCase } from '#syntax';
import { PEST, pestFunctionOf } from '../../../rules/pest/calls/pest-calls.ts';

export const explanation = `Calls \`beforeEach()\` or \`afterEach()\` instead. It is unsafe, since the hook then
  runs for every test. There is no fix if the file already has such a hook and Pest may be older
  than 2.9, which allows only one.`;

export function runForEachTest(call: Call, context: TransformContext<unknown>): Fix | Refusal {
  const { file, edit, symbols } = context;
  const hook = calledName(call) === 'beforeall' ? 'beforeEach' : 'afterEach';
  const existingHook = file
    .nodesOf('call')
    .find((other) => pestFunctionOf(symbols, other, [foldCase(hook)]));
  if (existingHook && allowsVersionBelow(context, file.path, PEST, [2, 9, 0]))
    return refuse(`this Pest allows one ${hook}() in a file`, { file, node: existingHook });
  const newName = file.textOf(call.callee).startsWith('\\') ? `\\${hook}` : hook;
  return unsafe('the hook now runs for every test', edit.replace(call.callee, newName));
}

import { defineRule, rootNamespaceOf } from '#analysis';
import { overriddenBy } from '#symbols';
import { type Argument, type ArgumentList, findTags } from '#syntax';
import {
  argumentListOf,
  type CallNode,
  type FileTypes,
  hasTag,
  iteratedTypesOf,
  membersOf,
} from '#types';
import { type Callee, calleesOf } from './lookup/callees.ts';
import { candidatesFor } from './lookup/member-filter.ts';

const TAG = 'no-named-arguments';

export interface NamedCall {
  list: ArgumentList;
  callees: Callee[];
  /** Absent for an attribute. */
  call?: CallNode;
}

export const namedArguments = defineRule<NamedCall | undefined>({
  id: 'psalm/named-arguments',
  summary: 'A call names its arguments, against `@no-named-arguments`.',
  explanation: `The tag, on a function, a method or its class, says that the parameters' names can
    change in any release. On a class of the project, it binds only code whose namespace starts
    differently. Unpacking string keys names arguments too. A method cannot take the tag
    if it overrides one that allows names.`,
  knownAs: ['NamedArgumentNotAllowed', 'MethodSignatureMismatch', 'argument.named'],
  check(context) {
    const { file, symbols, types, report } = context;
    const isCandidate = candidatesFor(context, [TAG]);
    const checkArguments = (found: NamedCall) => {
      const root = rootNamespaceOf(file.scopeAt(found.list.start).namespace);
      const strict = found.callees.find((each) => forbidsNames(each) && !isAtHome(each, root));
      const named = strict && found.list.items.find((each) => isNamed(types, each));
      if (named) report(named, `${strict.name} is @${TAG}, but is given a named argument.`, found);
    };
    const checkCall = (call: CallNode) => {
      const list = argumentListOf(call);
      if (!list?.items.some(({ name, isSpread }) => name || isSpread)) return;
      const hasName = list.items.some(({ name }) => name);
      const callees = calleesOf(types, call, (name) => hasName || isCandidate(name));
      checkArguments({ list, callees, call });
    };
    return {
      call: checkCall,
      methodCall: checkCall,
      staticCall: checkCall,
      new: checkCall,
      attribute({ name, arguments: list }) {
        if (!list?.items.some((argument) => argument.name)) return;
        const method = symbols.findClass(name.resolved)?.methods.find('__construct');
        if (method)
          checkArguments({
            list,
            callees: [{ name: `${method}`, summary: method.summary, method }],
          });
      },
      method(node) {
        if (node.parameters.length === 0 || findTags(file, node.doc, TAG).length === 0) return;
        const method = symbols.methodOf(node, file);
        const lenient = overriddenBy(method).find(
          (above) =>
            above.owner.place.origin !== 'builtin' && !forbidsNames({ ...above, method: above }),
        );
        if (lenient) report(node.name, `${method} is @${TAG}, but ${lenient} is not.`, undefined);
      },
    };
  },
});

function forbidsNames({ summary, method }: Callee): boolean {
  return hasTag(summary, TAG) || (method !== undefined && hasTag(method.writtenIn.summary, TAG));
}

/** On a class, the tag is a notice to other packages: a rename would take the package's own calls along. */
function isAtHome({ summary, method }: Callee, root: string): boolean {
  if (!method || root === '' || hasTag(summary, TAG)) return false;
  return (
    method.writtenIn.place.origin === 'project' &&
    rootNamespaceOf(method.writtenIn.namespace) === root
  );
}

function isNamed(types: FileTypes, { name, isSpread, value }: Argument): boolean {
  if (!isSpread) return name !== null;
  const type = types.of(value);
  if (type.kind === 'array' && type.shape)
    return [...type.shape.keys()].some((key) => typeof key === 'string');
  const keys = membersOf(iteratedTypesOf(types.system, type).key);
  return keys.length > 0 && keys.every(({ kind }) => kind === 'string');
}

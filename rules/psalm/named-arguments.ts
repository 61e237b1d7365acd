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
import { memberFilterFor } from './lookup/member-filter.ts';

const TAG = 'no-named-arguments';

export interface NamedCall {
  list: ArgumentList;
  callees: Callee[];
  /** Undefined for the arguments of an attribute. */
  call?: CallNode;
}

export const namedArguments = defineRule<NamedCall | undefined>({
  id: 'psalm/named-arguments',
  summary: 'A call names its arguments, against `@no-named-arguments`.',
  explanation: `\`@no-named-arguments\`, on a function, a method or its class, says that
    parameters may be renamed in any release, so \`send(to: $address)\` could break. Unpacking an
    array with string keys counts as naming arguments too. If the tag is on one of the project's
    classes, code under the same root namespace may still use names.

    The rule also reports a method with the tag that overrides a method without it.`,
  knownAs: ['NamedArgumentNotAllowed', 'MethodSignatureMismatch', 'argument.named'],
  check(context) {
    const { file, symbols, types, report } = context;
    const mayBeTagged = memberFilterFor(context, [TAG]);
    const checkArguments = (found: NamedCall) => {
      const root = rootNamespaceOf(file.scopeAt(found.list.start).namespace);
      const forbidding = found.callees.find(
        (each) => forbidsNames(each) && !isCalledFromOwnPackage(each, root),
      );
      const named = forbidding && found.list.items.find((each) => isNamed(types, each));
      if (named)
        report(named, `${forbidding.name} is @${TAG}, but is given a named argument.`, found);
    };
    const checkCall = (call: CallNode) => {
      const list = argumentListOf(call);
      if (!list?.items.some(({ name, isSpread }) => name || isSpread)) return;
      const hasName = list.items.some(({ name }) => name);
      const callees = calleesOf(types, call, (name) => hasName || mayBeTagged(name));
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
        const allowingParent = overriddenBy(method).find(
          (overridden) =>
            overridden.owner.place.origin !== 'builtin' &&
            !forbidsNames({ ...overridden, method: overridden }),
        );
        if (allowingParent)
          report(node.name, `${method} is @${TAG}, but ${allowingParent} is not.`, undefined);
      },
    };
  },
});

function forbidsNames({ summary, method }: Callee): boolean {
  return hasTag(summary, TAG) || (method !== undefined && hasTag(method.writtenIn.summary, TAG));
}

/**
 * On a class, the tag is a notice to other packages. Whoever renames a parameter updates the
 * package's own calls as well.
 */
function isCalledFromOwnPackage({ summary, method }: Callee, root: string): boolean {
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

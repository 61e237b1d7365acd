import { className, php } from '../../src/fixing/code.ts';
import { Editor } from '../../src/fixing/editor.ts';
import { type Fix, type Refusal, refuse, unsafe } from '../../src/fixing/fix.ts';
import { listInsertion } from '../../src/fixing/layout.ts';
import type { ClassInfo } from '../../src/symbols/class-info.ts';
import type { Located } from '../../src/symbols/locate.ts';
import type { Declaration } from '../../src/syntax/nodes.ts';
import { findAttribute } from '../../src/syntax/queries.ts';

/** Adds a class to the list of a `#[Friend]` or a `#[Sealed]`. */
export function extendList(
  holder: Located<Declaration> | undefined,
  attributeName: string,
  added: ClassInfo,
  caution: string,
): Fix | Refusal {
  if (added.summary.isAnonymous) return refuse('an anonymous class has no name to list');
  const attribute = holder && findAttribute(holder.node, attributeName);
  if (!holder || !attribute) return refuse('the attribute is on a class that is declared twice');
  const { file } = holder;
  const edit = new Editor(file);
  const name = php.expression`${className(added.name)}::class`;
  const last = attribute.arguments?.items.at(-1);
  if (last?.value.kind === 'array') {
    const items = last.value.items.filter((item) => item !== null);
    const edits =
      items.length > 0
        ? listInsertion(file, items, items.length, [name])
        : edit.replace(last.value, php.expression`[${name}]`);
    return unsafe(caution, edits, edit.relyOn(attribute));
  }
  if (last?.name) return refuse('the list is a named argument', { file, node: last });
  return unsafe(caution, edit.changeArguments(attribute, { add: [name] }), edit.relyOn(attribute));
}

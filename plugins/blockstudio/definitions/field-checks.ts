/** Checks the field definitions of a block, an extension or a custom field. */
import type { JsonNode } from '../../../src/api/index.ts';
import { nearestTo, suggestion } from '../near-miss.ts';
import { definitionsInTabs, idOf, prefixOf } from '../project/fields.ts';
import { itemsAt, nodeAt, textAt } from '../project/json.ts';
import { FIELD_TYPES } from '../types/field-types.ts';
import type { Complain } from './json-checks.ts';

const WITHOUT_VALUE = ['group', 'tabs', 'message'];
const WITH_OPTIONS = ['select', 'radio', 'checkbox'];

export class FieldChecks {
  constructor(
    private readonly complain: Complain,
    /** An override repeats only what it changes. */
    private readonly isPartial = false,
  ) {}

  /** `seen` holds the keys so far of the block, or of the repeater's row. */
  checkAttributesOf(holder: JsonNode, prefix = '', seen = new Set<string>()): void {
    const list = nodeAt(holder, 'attributes');
    if (list && 'value' in list) this.complain(list, '"attributes" must be a list of fields.');
    for (const field of itemsAt(list)) this.checkField(field, prefix, seen);
  }

  private checkField(field: JsonNode, prefix: string, seen: Set<string>): void {
    if (field.kind !== 'object') {
      this.complain(field, 'A field must be an object.');
      return;
    }
    const type = textAt(field, 'type');
    if (type?.startsWith('custom/')) return;
    this.checkType(field, type);
    this.checkId(field, type, prefix, seen);
    if (type === 'group') this.checkAttributesOf(field, prefix + prefixOf(field), seen);
    if (type === 'repeater') this.checkAttributesOf(field);
    for (const inner of type === 'tabs' ? definitionsInTabs(field) : [])
      this.checkField(inner, prefix, seen);
  }

  private checkType(field: JsonNode, type: string | undefined): void {
    const id = idOf(field);
    const subject = id ? `The field "${id}"` : 'A field';
    const types = [...FIELD_TYPES, ...WITHOUT_VALUE];
    if (type && !types.includes(type)) {
      const hint = suggestion(nearestTo(type, types));
      const at = nodeAt(field, 'type') ?? field;
      this.complain(at, `${subject} has the unknown type "${type}".${hint}`);
    }
    if (this.isPartial) return;
    if (!type) this.complain(field, `${subject} has no "type".`);
    const hasChoices = nodeAt(field, 'options') ?? nodeAt(field, 'populate');
    if (type && WITH_OPTIONS.includes(type) && !hasChoices)
      this.complain(field, `${subject} is a ${type} with neither "options" nor "populate".`);
  }

  private checkId(field: JsonNode, type: string | undefined, prefix: string, seen: Set<string>) {
    if (type === 'tabs' || type === 'message') return;
    const id = type === 'group' ? textAt(field, 'id') : idOf(field);
    if (!id) {
      const isReference = type === 'block' && nodeAt(field, 'block');
      if (type && FIELD_TYPES.includes(type) && !isReference)
        this.complain(field, `A field of type "${type}" has no "id".`);
      return;
    }
    const key = prefix + id;
    if (seen.has(key))
      this.complain(nodeAt(field, 'id') ?? field, `Another field already has the id "${key}".`);
    seen.add(key);
  }
}

/** Checks the field definitions of a block, an extension or a custom field. */
import type { JsonNode } from '#formats';
import { idOf, prefixOf } from '../project/fields.ts';
import { itemsAt, nodeAt, textAt } from '../project/json.ts';
import { FIELD_TYPES } from '../types/field-types.ts';
import { nearestTo, suggestion } from '../typos/suggestions.ts';
import type { Complain } from './json-checks.ts';

const WITHOUT_VALUE = ['group', 'tabs', 'message'];
const WITH_OPTIONS = ['select', 'radio', 'checkbox'];

type Seen = Map<string, { holder: JsonNode; type: string }>;

interface Place {
  /** The block, group, tab or repeater whose list the field is in. */
  holder: JsonNode;
  prefix: string;
  seen: Seen;
}

export class FieldChecks {
  constructor(
    private readonly complain: Complain,
    /** An override repeats only what it changes. */
    private readonly isPartial = false,
  ) {}

  /** `seen` holds the keys so far of the block, or of the repeater's row. */
  checkAttributesOf(holder: JsonNode, prefix = '', seen: Seen = new Map()): void {
    const list = nodeAt(holder, 'attributes');
    if (list && 'value' in list) this.complain(list, '"attributes" must be a list of fields.');
    for (const field of itemsAt(list)) {
      if (field.kind === 'object') this.checkField(field, { holder, prefix, seen });
      else this.complain(field, 'A field must be an object.');
    }
  }

  private checkField(field: JsonNode, place: Place): void {
    const { prefix, seen } = place;
    const type = textAt(field, 'type');
    if (type?.startsWith('custom/')) return;
    this.checkType(field, type);
    if (type && FIELD_TYPES.includes(type)) this.checkId(field, type, place);
    if (type === 'group') this.checkAttributesOf(field, prefix + prefixOf(field), seen);
    if (type === 'repeater') this.checkAttributesOf(field);
    for (const tab of type === 'tabs' ? itemsAt(field, 'tabs') : [])
      this.checkAttributesOf(tab, prefix, seen);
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

  private checkId(field: JsonNode, type: string, { holder, prefix, seen }: Place): void {
    const id = idOf(field);
    if (!id) {
      const isReference = type === 'block' && nodeAt(field, 'block');
      if (!isReference) this.complain(field, `A field of type "${type}" has no "id".`);
      return;
    }
    const key = prefix + id;
    const earlier = seen.get(key);
    // One field can be shown in several tabs or groups on purpose.
    if (earlier && (earlier.holder === holder || earlier.type !== type))
      this.complain(nodeAt(field, 'id') ?? field, `Another field already has the id "${key}".`);
    seen.set(key, { holder, type });
  }
}
